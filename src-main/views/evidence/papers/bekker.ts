import { PUBLIC_DATA } from '../../../contract/strategies/papers';
import type { Signal } from '../../../contract/strategies/signal';
import type { Strategy } from '../../../contract/strategies/strategy';
import { THREE_FACTORS, US_CASH, columnsOf, percents, ratios, type PaperPlan, type PublishedTable } from './plan';

const SIGNALS: Record<string, Signal> = {
  'Low CVaR': { type: 'cvar', weeks: 50, level: 0.1 },
  'Low 252-day volatility': { type: 'volatility', days: 252 },
  'Low 63-day volatility': { type: 'volatility', days: 63 },
  'Low beta': { type: 'beta', weeks: 52, market: THREE_FACTORS[0] },
};

/** For the safest fifth and then the riskiest, each in the order of `SIGNALS`. */
type Fifths = [lowest: number[], highest: number[]];

function panel(
  id: string,
  from: string,
  to: string,
  figures: Record<'returns' | 'alphas' | 'betas', Fifths>,
): PublishedTable {
  const fifths = [
    ['safest', 1],
    ['riskiest', 5],
  ] as const;
  return {
    id: `panel-${id.toLowerCase()}`,
    title: `Tables 4.1 and 4.2, panel ${id}: the safest and the riskiest fifth`,
    settings: { from, to },
    columns: columnsOf(Object.keys(SIGNALS), (name) => name),
    rows: fifths.flatMap(([name, group], place) => [
      percents(`Return, ${name}`, ['quantiles', `Compound return, group ${group}`], figures.returns[place]),
      percents(`Alpha, ${name}`, ['quantiles', `Alpha, group ${group}`], figures.alphas[place]),
      ratios(`Beta, ${name}`, ['quantiles', `Beta, group ${group}`], figures.betas[place]),
    ]),
    standIn:
      "49 US industries stand in for the thesis's European shares. Alphas and betas are against them in equal weights.",
  };
}

export function bekker(): PaperPlan {
  const universe = PUBLIC_DATA.industries49.label;
  const strategies = Object.entries(SIGNALS).map(([name, signal]): Strategy => ({
    name,
    type: 'sort',
    universe,
    signal,
    groups: 5,
    long: 1,
  }));
  return {
    settings: { strategies, riskFree: US_CASH, factors: THREE_FACTORS, from: '1994-07', to: '2013-07' },
    tables: [
      panel('A', '1994-07', '2006-05', {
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
      }),
      panel('B', '2006-06', '2013-07', {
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
      }),
    ],
    remarks: [
      'The thesis averages growth rates across shares, and leaves cash out of its Sharpe ratios. Ballast compounds the returns of each portfolio. Neither charges costs.',
    ],
  };
}
