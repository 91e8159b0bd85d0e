import { listed } from '../../../contract/basics/wording';
import type { Dataset } from '../../../contract/data/dataset';
import { PUBLIC_DATA } from '../../../contract/strategies/papers';
import type { Signal } from '../../../contract/strategies/signal';
import type { Strategy } from '../../../contract/strategies/strategy';
import { graveMoves } from '../../../core/series/grave-moves';
import { counted } from '../../../display/languages/reader';
import { sentences } from '../../building/exhibits';
import {
  THREE_FACTORS,
  US_CASH,
  columnsOf,
  percents,
  ratios,
  seriesIn,
  type Claim,
  type FigureSource,
  type GivenData,
  type PaperPlan,
  type PaperSettings,
  type PublishedRow,
  type PublishedTable,
} from './plan';

const SIGNALS: Record<string, Signal> = {
  'Low CVaR': { type: 'cvar', weeks: 50, level: 0.1 },
  'Low 252-day volatility': { type: 'volatility', days: 252 },
  'Low 63-day volatility': { type: 'volatility', days: 63 },
  'Low beta': { type: 'beta', weeks: 52, market: THREE_FACTORS[0] },
};
const FIFTHS = { safest: 1, riskiest: 5 };

/** A share with more grave moves than this has bad prices. Real crashes come once or twice. */
const MOST_GRAVE_MOVES = 3;

/** What is sorted in place of the thesis's shares. */
interface Assets {
  id: string;
  label: string;
  /** The study's name for them. */
  universe: string;
  universes?: PaperSettings['universes'];
  standIn: string;
}

const INDUSTRIES: Assets = {
  id: '',
  label: PUBLIC_DATA.industries49.label,
  universe: PUBLIC_DATA.industries49.label,
  standIn: "49 US industries stand in for the thesis's European shares.",
};

function soundShares({ table }: Dataset): Assets {
  const bad = table.columns
    .filter((column) => graveMoves(table, column).length > MOST_GRAVE_MOVES)
    .map(({ name }) => name);
  const series = table.columns.map(({ name }) => name).filter((name) => !bad.includes(name));
  const [{ label }, universe] = [PUBLIC_DATA.shares, 'Shares with sound prices'];
  return {
    id: '-shares',
    label,
    universe,
    universes: { [universe]: { members: [{ dataset: label, names: series }] } },
    standIn: sentences(
      `${counted(series.length, 'US share')} stand in for the thesis's European ones.`,
      bad.length > 0 && `Left out for bad prices: ${listed(bad)}.`,
      "A file of today's index members lacks those that failed, which flatters the riskiest most.",
    ),
  };
}

/** For the safest and then the riskiest. */
type Ends = [safest: number[], riskiest: number[]];

interface Panel {
  id: string;
  from: string;
  to: string;
  /** These four are in the order of `SIGNALS`. */
  returns?: Ends;
  alphas: Ends;
  betas: Ends;
  threeFactorAlphas: Ends;
  /** Of the sort by CVaR: its alpha, and its loadings on the market, value and momentum. */
  attribution: Ends;
  /** The compound returns of the quarters by CVaR, among winners and then among losers. */
  byMomentum?: Ends;
}

const PANELS: Panel[] = [
  {
    id: 'A',
    from: '1994-07',
    to: '2006-05',
    returns: [
      [14.81, 13.81, 13.6, 12.44],
      [2.6, 5.8, 5.5, 4.49],
    ],
    alphas: [
      [6.44, 5.4, 5.09, 4.33],
      [-11.02, -7.86, -8.05, -9.67],
    ],
    betas: [
      [0.62, 0.63, 0.66, 0.59],
      [1.67, 1.69, 1.72, 1.76],
    ],
    threeFactorAlphas: [
      [2.9, 1.05, 0.46, -1.49],
      [-11.71, -5.83, -5.45, -5.57],
    ],
    attribution: [
      [1.46, 0.71, 0.51, 0.21],
      [-2.81, 1.43, -0.15, -0.69],
    ],
    byMomentum: [
      [17.49, 11.34],
      [8.92, 1.09],
    ],
  },
  {
    id: 'B',
    from: '2006-06',
    to: '2013-07',
    returns: [
      [7.71, 7.07, 7.43, 5.09],
      [-2.81, -2.21, -1.95, 2.51],
    ],
    alphas: [
      [5.4, 4.76, 5.09, 2.74],
      [-4.11, -3.52, -3.33, 0.95],
    ],
    betas: [
      [0.64, 0.64, 0.66, 0.69],
      [1.74, 1.72, 1.72, 1.69],
    ],
    threeFactorAlphas: [
      [4.35, 3.65, 4.08, 1.74],
      [-1.56, -0.99, -0.86, 3.22],
    ],
    attribution: [
      [4.01, 0.78, -0.44, 0.1],
      [0.28, 1.36, 0.67, -0.52],
    ],
    byMomentum: [
      [7.75, 7.07],
      [5.59, -7.75],
    ],
  },
  {
    id: 'C',
    from: '1994-07',
    to: '2013-07',
    alphas: [
      [6.01, 5.14, 5.07, 3.59],
      [-8.52, -6.26, -6.32, -5.54],
    ],
    betas: [
      [0.63, 0.63, 0.65, 0.63],
      [1.69, 1.7, 1.7, 1.73],
    ],
    threeFactorAlphas: [
      [5.5, 4.5, 4.34, 2.47],
      [-9.27, -6.27, -6.13, -4.82],
    ],
    attribution: [
      [3.55, 0.69, 0.27, 0.2],
      [-2.28, 1.44, -0.02, -0.67],
    ],
  },
];

function sortsOf({ universe }: Assets): Strategy[] {
  return Object.entries(SIGNALS).map(([name, signal]) => ({
    name,
    type: 'sort',
    universe,
    signal,
    groups: 5,
    long: 1,
  }));
}

function safestLeads(label: string, finds: string): Claim {
  return { finds, higher: `${label}, safest`, lower: `${label}, riskiest` };
}

function fifthsTable({ id, from, to, ...figures }: Panel, assets: Assets): PublishedTable {
  const rowsOf = (
    make: typeof ratios,
    label: string,
    source: (group: number) => FigureSource,
    ends?: Ends,
  ): PublishedRow[] =>
    Object.entries(FIFTHS).flatMap(([name, group], place) =>
      ends ? make(`${label}, ${name}`, source(group), ends[place]) : [],
    );
  return {
    id: `panel-${id.toLowerCase()}${assets.id}`,
    title: `Tables ${figures.returns ? '4.1, 4.2 and 4.4' : '4.3 and 4.5'}, panel ${id}: the safest and the riskiest fifth of ${assets.label}`,
    settings: { from, to, strategies: sortsOf(assets) },
    columns: columnsOf(Object.keys(SIGNALS), (name) => name),
    rows: [
      ...rowsOf(percents, 'Return', (group) => ['quantiles', `Compound return, group ${group}`], figures.returns),
      ...rowsOf(percents, 'Alpha', (group) => ['quantiles', `Alpha, group ${group}`], figures.alphas),
      ...rowsOf(ratios, 'Beta', (group) => ['quantiles', `Beta, group ${group}`], figures.betas),
      ...rowsOf(
        percents,
        'Three-factor alpha',
        (group) => ['quantiles', ['group-factors', `Group ${group}`, 0]],
        figures.threeFactorAlphas,
      ),
    ],
    claims: [
      safestLeads('Return', 'the safest fifth earns more than the riskiest'),
      safestLeads('Alpha', 'the safest fifth has the higher alpha'),
      safestLeads('Three-factor alpha', 'the safest fifth has the higher alpha on three factors'),
    ],
    standIn: `${assets.standIn} Alphas and betas are against them in equal weights.`,
  };
}

function besideMomentumTable({ id, from, to, attribution, byMomentum }: Panel, assets: Assets): PublishedTable {
  const [sort] = sortsOf(assets);
  const ends = Object.entries(FIFTHS).map(([name, long]) => ({ ...sort, name: `${sort.name}, ${name}`, long }));
  const factorRows = (['Alpha', 'Market', 'Value', 'Momentum'] as const).flatMap((label, figure) =>
    Object.keys(FIFTHS).map((end, place) => ({
      ...(figure === 0 ? percents : ratios)(
        `${label}, ${end}`,
        ['attribution', ['Alpha a year', 'Mkt-RF', 'HML', 'Mom'][figure]],
        [attribution[place][figure]],
      ),
      suffix: `, ${end}`,
    })),
  );
  // In the double sort's grid, the letter is the quarter by momentum and the number that by risk.
  const cellRows = Object.entries({ Winners: 'D', Losers: 'A' }).flatMap(([label, letter], quarter) =>
    Object.entries({ safest: 1, riskiest: 4 }).flatMap(([end, number], place) =>
      byMomentum
        ? percents(
            `${label}, ${end}`,
            ['double-sort', ['cells', `${letter}${number}:`, 0]],
            [byMomentum[place][quarter]],
          )
        : [],
    ),
  );
  return {
    id: `momentum-${id.toLowerCase()}`,
    title: `${byMomentum ? 'Tables 5.2 and B.1' : 'Table 5.3'}, panel ${id}: low risk beside value and momentum, in ${assets.label}`,
    settings: {
      from,
      to,
      strategies: [sort, ...ends],
      factors: [THREE_FACTORS[0], THREE_FACTORS[2], seriesIn('momentum', 'Mom')],
    },
    columns: { [sort.name]: sort.name },
    rows: [...factorRows, ...cellRows],
    claims: [
      safestLeads('Alpha', 'the safest fifth has the higher alpha beside value and momentum'),
      safestLeads('Winners', 'the safest earn more among winners'),
      safestLeads('Losers', 'the safest earn more among losers'),
    ],
    standIn: `${assets.standIn} The usual value and momentum stand in for its confidential ones.`,
  };
}

export function bekker({ shares, momentum }: GivenData): PaperPlan {
  const nearest = shares ? soundShares(shares) : INDUSTRIES;
  return {
    settings: {
      strategies: sortsOf(INDUSTRIES),
      universes: nearest.universes,
      riskFree: US_CASH,
      factors: THREE_FACTORS,
      from: '1994-07',
      to: '2013-07',
    },
    tables: [
      ...PANELS.map((panel) => fifthsTable(panel, INDUSTRIES)),
      ...(shares ? PANELS.map((panel) => fifthsTable(panel, nearest)) : []),
      ...(momentum ? PANELS.map((panel) => besideMomentumTable(panel, nearest)) : []),
    ],
    remarks: [
      'The thesis averages growth rates across shares, and leaves cash out of its Sharpe ratios. Ballast compounds the returns of each portfolio. Neither charges costs.',
    ],
    leftOut: [
      'Tables 5.1, B.2, B.5 and B.6 rest on a value factor whose definition is confidential.',
      'Tables A.1 to A.4 give the same fifths in more detail, and the rest of appendices A and B test each pair of groups. Ballast has both, under "quantiles" and "double-sort", but on other assets their size says nothing of the thesis.',
      'Appendix C sets two European indices side by side, and the files have the members of neither.',
    ],
  };
}
