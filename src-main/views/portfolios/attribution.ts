import type { Month } from '../../contract/basics/calendar';
import type { Exhibit } from '../../contract/exhibits/exhibit';
import { factsAbout, groupingFact } from '../../core/portfolios/facts';
import { UNCLASSIFIED, versusBenchmark } from '../../core/portfolios/versus-benchmark';
import { say, spanLabel } from '../../display/languages/reader';
import { effectsExhibits, type Explained } from '../building/effects';
import { notes } from '../building/exhibits';
import type { ShownPortfolios } from './shown-portfolios';

/** Over some of the months on show. Null with no benchmark. */
export function portfolioEffects(
  { own, benchmark, subject, comparison }: ShownPortfolios,
  months: readonly Month[] = comparison.months,
): Explained | null {
  if (!benchmark) return null;
  const [mine, other] = [own.entry, benchmark].map(({ backtest }) => ({ series: backtest.series, months }));
  const facts = factsAbout(
    [...mine.series.origin.sources(), ...other.series.origin.sources()],
    subject.factTables.flatMap((key) => comparison.whole.data.dataset(key).attributes ?? []),
  );
  const fact = groupingFact(facts, subject.groupBy);
  return {
    effects: versusBenchmark(
      mine,
      other,
      comparison.run.cash,
      (each) => (fact && facts.of(each, fact)) || UNCLASSIFIED,
    ),
    subject: 'portfolio',
    benchmark: benchmark.label,
    period: spanLabel(months),
    fact,
    footnotes: [],
  };
}

export function portfolioAttribution(shown: ShownPortfolios): Exhibit[] {
  const explained = portfolioEffects(shown);
  return explained
    ? effectsExhibits(explained)
    : notes('no-effects', say('effects.title'), 'plain', [say('effects.none')]);
}
