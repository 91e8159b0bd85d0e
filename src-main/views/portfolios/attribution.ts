import type { Month } from '../../contract/basics/calendar';
import type { Exhibit } from '../../contract/exhibits/exhibit';
import { factsAbout, groupingFact } from '../../core/portfolios/facts';
import { UNCLASSIFIED, type GroupOf, versusBenchmark } from '../../core/portfolios/versus-benchmark';
import { namerAmong } from '../../core/series/positions';
import { say, spanLabel } from '../../display/languages/reader';
import { effectsExhibits, type Explained } from '../building/effects';
import { notes } from '../building/exhibits';
import { hindsightNotes, type ShownPortfolios } from './shown-portfolios';

/** Over some of the months on show. Null with no benchmark. */
export function portfolioEffects(
  { own, benchmark, subject, comparison }: ShownPortfolios,
  months: readonly Month[] = comparison.months,
): Explained | null {
  if (!benchmark) return null;
  const [mine, other] = [own.entry, benchmark].map(({ backtest }) => ({ series: backtest.series, months }));
  const held = [mine, other].flatMap(({ series }) => series.origin.sources());
  const all = [...new Map(held.map((each) => [each.reference, each])).values()];
  const facts = factsAbout(
    all,
    subject.factTables.flatMap((key) => comparison.whole.data.dataset(key).attributes ?? []),
  );
  const fact = groupingFact(facts, subject.groupBy);
  // An empty fact stands for each holding by itself.
  const groupOf: GroupOf = fact === '' ? namerAmong(all) : (each) => (fact && facts.of(each, fact)) || UNCLASSIFIED;
  return {
    effects: versusBenchmark(mine, other, comparison.run.cash, groupOf),
    subject: 'portfolio',
    benchmark: benchmark.label,
    period: spanLabel(months),
    fact: fact === '' ? undefined : fact,
    footnotes: [],
  };
}

export function portfolioAttribution(shown: ShownPortfolios): Exhibit[] {
  const explained = portfolioEffects(shown);
  return explained
    ? [...effectsExhibits(explained), ...hindsightNotes(shown)]
    : notes('no-effects', say('effects.title'), 'plain', [say('effects.none')]);
}
