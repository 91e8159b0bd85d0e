import type { WeightedItem } from '../../contract/portfolios/saved-portfolios';
import type { SeriesItem } from '../../contract/strategies/library-item';
import type { Library } from '../../store/library/library';

/** A made-up client on the sample's real funds: a portfolio that has drifted for years, a benchmark and a proposal. */
export function addSampleClient(library: Library, fundsId: number, riskFree: SeriesItem): void {
  const fund = (letter: string): SeriesItem => ({ dataset: fundsId, series: `${letter} Fund` });
  const mixOf = (weights: Record<string, number>): WeightedItem[] =>
    Object.entries(weights).map(([letter, weight]) => ({ item: fund(letter), weight }));
  const { plainItems } = library;
  const client = plainItems.save('client', { name: 'Sample client', currency: 'USD', language: 'en', feeBps: 75 });
  const benchmark = plainItems.save('benchmark', {
    name: '60% US shares, 40% bonds',
    rule: { type: 'blend', parts: mixOf({ C: 0.6, F: 0.4 }), rebalanceMonths: 1 },
  });
  const proposalFor = plainItems.save('portfolio', {
    name: 'Current portfolio',
    client,
    allocations: [
      { from: '2007-01', holdings: mixOf({ C: 0.45, S: 0.15, I: 0.2, F: 0.2 }) },
      { from: '2019-01', holdings: mixOf({ C: 0.4, S: 0.1, I: 0.15, F: 0.25, G: 0.1 }) },
    ],
    costBps: 10,
    measurement: {
      riskFree,
      benchmark: { benchmark },
      value: 500_000,
      valuedIn: '2025-12',
      outlook: { years: 10, monthlyFlow: 1000, goal: 850_000, inflation: 0.025, returnCut: 0.01 },
    },
  });
  plainItems.save('portfolio', {
    name: 'Proposal',
    client,
    proposalFor,
    allocations: [{ holdings: mixOf({ C: 0.5, S: 0.05, I: 0.15, F: 0.2, G: 0.1 }) }],
    rebalanceMonths: 3,
    costBps: 10,
    targets: [{ holding: fund('C'), volatility: 0.12 }],
    variantsTried: 1,
    measurement: {},
  });
}
