import { MONTHS_PER_YEAR } from '../../../contract/basics/calendar';
import { InputError } from '../../../contract/basics/errors';
import { quoted } from '../../../contract/basics/wording';
import type { Cell, DocumentRow, Item, SharesItem, TableItem } from '../../../contract/documents/client-document';
import type { DocumentProblem } from '../../../contract/documents/document-check';
import { weightsByGroup } from '../../../core/portfolios/facts';
import { BLOCK_MONTHS, OUTCOME_PATHS } from '../../../core/portfolios/outcomes';
import { sleevesOf } from '../../../core/portfolios/sleeves';
import type { Switch } from '../../../core/portfolios/switch';
import type { ImportedSeries } from '../../../core/series/return-series';
import { switchOf } from '../../portfolios/proposal';
import type { ShownPortfolios } from '../../portfolios/shown-portfolios';
import { allocationTitle, weightRows } from '../allocation';
import { sentences, sideBySide, type Brief, type Draft, type LiveFigure } from '../drafting';
import { liveFigures } from '../live-figures';
import { methodOf } from '../method';
import { benchmarkName, type Performer, type Performers } from '../performers';
import { lesserRemarks, looksAhead, ruinItems, warningItems } from '../remarks';
import { caveat, costWords, fallsChart, growthChart, returnsTable, yearsOrMonths } from '../returns';
import { riskScaleOf } from '../risk';
import { sleeveItems } from '../verdict';
import { costTables, knownCosts, onValue, unstatedCosts } from './holdings';
import { outlookBands } from './outlook';
import { crisisTables, riskShareCharts } from './risk-exhibits';
import { tradesTable } from './trades';

const MOST_BARS = 12;

/** The current portfolio, and then the proposed one. */
type Pair = [Performer, Performer];

function summaryTable(
  brief: Brief,
  shown: ShownPortfolios,
  performers: Performers,
  pair: Pair,
  { cost }: Switch,
): TableItem {
  const { words } = brief;
  const { run, months } = shown.comparison;
  const row = (label: string, cells: Cell[]): DocumentRow => ({ label, cells });
  const figure = (key: 'cagr' | 'cumulative' | 'volatility' | 'maxDrawdown' | 'sharpe'): Cell[] =>
    pair.map(({ entry }) => words.cell(entry.stats[key], key === 'sharpe' ? 'ratio' : 'percent'));
  const isYearly = months.length >= MONTHS_PER_YEAR;
  const hasCash =
    run.study.riskFree !== undefined && pair.every(({ entry: { stats } }) => stats.months === stats.monthsOverCash);
  const growth = isYearly ? 'cagr' : 'cumulative';
  return {
    type: 'table',
    id: 'side-by-side',
    title: words.say('compared.title'),
    subtitle: `${words.period(months)}, ${costWords(brief, performers)}`,
    isRequired: true,
    columns: pair.map(({ role, shade }) => ({ label: role, shade })),
    rows: [
      { ...row(words.say(`statistic.${growth}`), figure(growth)), look: 'strong' },
      ...(isYearly ? [row(words.say('term.volatility'), figure('volatility'))] : []),
      row(words.say('term.worstFall'), figure('maxDrawdown')),
      ...(isYearly && hasCash ? [row(words.say('term.sharpe'), figure('sharpe'))] : []),
      { label: onValue(brief, shown), look: 'heading', cells: [] },
      row(
        words.say('costs.title'),
        knownCosts(shown).map(({ total }) => words.amount(total * shown.value)),
      ),
      row(words.say('costs.switch'), [{ text: '' }, words.amount(cost)]),
    ],
    footnotes: unstatedCosts(brief, shown),
  };
}

function weightBars(
  brief: Brief,
  shown: ShownPortfolios,
  pair: Pair,
  heading: Pick<SharesItem, 'id' | 'title'>,
  groupOf: (series: ImportedSeries) => string,
): SharesItem {
  return {
    ...heading,
    type: 'shares',
    subtitle: brief.words.say('lookedThrough', { date: brief.words.day(shown.all[0].heldOn) }),
    look: 'bars',
    series: pair.map(({ role, shade }) => ({ name: role, shade })),
    rows: weightRows(
      brief,
      shown.all.map(({ positions }) => weightsByGroup(positions, groupOf)),
      MOST_BARS,
    ),
  };
}

function groupBars(brief: Brief, shown: ShownPortfolios, pair: Pair): Item[] {
  const { grouping, facts } = shown;
  if (!grouping) return [];
  const groupOf = (series: ImportedSeries): string => facts.of(series, grouping.fact) || brief.words.say('notStated');
  const bars = weightBars(
    brief,
    shown,
    pair,
    { id: 'allocation', title: allocationTitle(brief, grouping.fact) },
    groupOf,
  );
  return bars.rows.filter(({ look }) => look !== 'quiet').length > 1 ? [bars] : [];
}

function riskScales(brief: Brief, { comparison: { run } }: ShownPortfolios, pair: Pair): Item[] {
  const scales = pair.flatMap(({ entry, role, shade }) => {
    const scale = riskScaleOf(brief, run, entry.alone, role);
    return scale ? { ...scale, shade } : [];
  });
  return scales.length < pair.length
    ? []
    : [{ type: 'risk-scale', id: 'risk-class', title: brief.words.say('term.riskClass'), scales }];
}

function proposalFigures(brief: Brief, performers: Performers, [current]: Pair, { lines, cost }: Switch): LiveFigure[] {
  const { words, basis } = brief;
  const ofCurrent = liveFigures(brief, { ...performers, own: current, benchmark: undefined }, [])
    .filter(({ token }) => /^(return|volatility|worst fall)/.test(token))
    .map(({ token, label, text }) => ({
      token: `current ${token}`,
      label: `Current portfolio: ${label.toLowerCase()}`,
      text,
    }));
  const bySize = lines.toSorted((a, b) => a.trade - b.trade);
  const [cut, raised] = [bySize.find(({ trade }) => trade < 0), bySize.findLast(({ trade }) => trade > 0)];
  return [
    ...liveFigures(brief, performers, []),
    ...ofCurrent,
    ...(raised ? [{ token: 'largest increase', label: 'The holding most increased', text: raised.name }] : []),
    ...(cut ? [{ token: 'largest cut', label: 'The holding most cut', text: cut.name }] : []),
    { token: 'switching cost', label: 'The cost of switching', text: words.money(cost, basis.currency) },
  ];
}

function firstDraft({ words }: Brief, figures: readonly LiveFigure[]): string {
  const has = (token: string): boolean => figures.some((each) => each.token === token);
  return sentences(
    has('largest increase') &&
      has('largest cut') &&
      words.say('draft.changes', { raised: '{{largest increase}}', cut: '{{largest cut}}' }),
    has('return start') &&
      words.say('draft.proposal', {
        month: '{{first month}}',
        own: '**{{return start}}**',
        current: '{{current return start}}',
        isYearly: has('volatility'),
      }),
    has('volatility') &&
      words.say('draft.proposalRisk', {
        volatility: '**{{volatility}}**',
        currentVolatility: '{{current volatility}}',
        fall: '**{{worst fall}}**',
        currentFall: '{{current worst fall}}',
      }),
  );
}

export function proposal(brief: Brief, shown: ShownPortfolios): Draft {
  const { words } = brief;
  const { comparison, subject } = shown;
  if (!shown.current)
    throw new InputError(
      `${quoted(shown.own.entry.label)} is not a proposal.`,
      'Make one from it with "Propose a change".',
    );
  const [currentRole, proposedRole] = [words.say('role.current'), words.say('role.proposed')];
  const pair: Pair = [
    { role: currentRole, name: currentRole, shade: 1, entry: shown.current.entry },
    { role: proposedRole, name: proposedRole, shade: 0, entry: shown.own.entry },
  ];
  const benchmark = shown.benchmark && {
    role: words.say('term.benchmark'),
    name: benchmarkName(shown.benchmark),
    shade: null,
    entry: shown.benchmark,
  };
  const performers = {
    comparison,
    own: pair[1],
    benchmark,
    all: benchmark ? [...pair, benchmark] : pair,
    lacksStart: shown.lacksStart,
    portfolios: shown.all,
  };
  const trades = switchOf(shown);
  const figures = proposalFigures(brief, performers, pair, trades);
  const outlook = outlookBands(brief, shown, pair);
  const hindsight = words.say('caveat.hindsight');
  const noValue: DocumentProblem = {
    kind: 'empty-facts',
    message: `No value is set, so the trades and costs are for each ${shown.money(shown.value)}.`,
    remedy: 'Enter what the portfolio is worth, or give --value.',
    link: subject.portfolioId ? { to: 'portfolio', portfolio: subject.portfolioId } : undefined,
    holds: false,
  };
  return {
    sections: ({ commentary, warnings }) => [
      {
        id: 'changes',
        title: words.say('section.changes'),
        bands: [
          [
            {
              items: [...ruinItems(brief, performers), ...warnings, ...warningItems(brief, performers), ...commentary],
            },
          ],
          sideBySide(
            [
              summaryTable(brief, shown, performers, pair, trades),
              ...caveat(brief, 'caveat', hindsight),
              ...riskScales(brief, shown, pair),
            ],
            [weightBars(brief, shown, pair, { id: 'holdings', title: words.say('holdings.title') }, shown.nameOf)],
          ),
          [{ look: 'card', items: sleeveItems(brief, sleevesOf(comparison.whole, shown.own)) }],
        ],
      },
      {
        id: 'past',
        title: words.say('section.past'),
        startsPage: true,
        bands: [
          [
            {
              items: [
                growthChart(brief, performers),
                returnsTable(brief, performers),
                yearsOrMonths(brief, performers),
                ...caveat(brief, 'past-caveat', hindsight),
              ],
            },
          ],
        ],
      },
      {
        id: 'risk',
        title: words.say('section.risk'),
        startsPage: true,
        bands: [
          [{ items: [fallsChart(brief, performers), ...crisisTables(brief, shown, pair)] }],
          sideBySide(...riskShareCharts(brief, shown, pair)),
          [{ items: groupBars(brief, shown, pair) }],
        ],
      },
      { id: 'outlook', title: words.say('section.outlook'), startsPage: true, bands: outlook },
      {
        id: 'trades',
        title: words.say('section.trades'),
        startsPage: true,
        bands: [[{ items: [tradesTable(brief, shown, trades), ...costTables(brief, shown, pair)] }]],
      },
    ],
    method: [
      ...methodOf(brief, performers),
      outlook.length > 0
        ? words.say('outlook.method', { paths: words.number(OUTCOME_PATHS, 0), block: BLOCK_MONTHS })
        : words.say('outlook.tooShort'),
      lesserRemarks(brief, performers),
    ],
    figures,
    firstDraft: firstDraft(brief, figures),
    looksAhead: looksAhead(performers),
    problems: (subject.value ?? shown.unusedValueOf) ? [] : [noValue],
  };
}
