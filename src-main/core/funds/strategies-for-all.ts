import { isoMonth } from '../../contract/basics/calendar';
import { InputError, within } from '../../contract/basics/errors';
import type { Progress } from '../../contract/basics/progress';
import { quoted } from '../../contract/basics/wording';
import { mapReferences } from '../../contract/strategies/settings';
import type { ManagedStrategy, Strategy } from '../../contract/strategies/strategy';
import type { Study } from '../../contract/strategies/study';
import { valuesAt } from '../series/monthly';
import { measurePerformance, type Performance } from '../stats/returns/performance';
import type { StrategyResult } from '../study/strategy-result';
import { StudyRun } from '../study/study-run';
import type { Fund, Span } from './fund';
import { referenceInCurrency } from './peer-group';
import type { RankedUniverses } from './ranked-universes';

/** Runs a study over the library or files that the comparison's own came from. */
export type RunStudy = (study: Study) => StudyRun;

/** A fund with and without its risk managed, over the same months. */
export interface ManagedFund {
  name: string;
  result: StrategyResult;
  before: Performance;
  after: Performance;
}

export function overSpan(study: Study, { last, count }: Span): Study {
  return { ...study, data: { ...study.data }, from: isoMonth(last - count + 1), to: isoMonth(last) };
}

/** Manages any of the funds over a span, exactly as a study of each would. */
export function managing(
  whole: Study,
  funds: readonly Fund[],
  span: Span,
  runStudy: RunStudy,
): (fund: Fund, strategy: ManagedStrategy) => ManagedFund {
  const study = overSpan(whole, span);
  const references = new Map(
    funds.map((fund) => [fund, study.currency ? referenceInCurrency(study, fund) : fund.series.reference]),
  );
  const run = runStudy(study);
  return (fund, strategy) => {
    const result = run.variant({ ...strategy, of: references.get(fund) ?? '' });
    const total = valuesAt(fund.total, result.months);
    const excess = total.map((value, row) => value - run.cash(result.months[row]));
    return { name: fund.name, result, before: measurePerformance(result.months, total, excess), after: result.stats };
  };
}

/** One strategy on every ranked fund, by universe. If it runs on none, the first fund's error says why. */
export function manageEveryFund(
  { groups, span, study }: RankedUniverses,
  strategy: ManagedStrategy,
  runStudy: RunStudy,
  progress: Progress,
): { managed: Omit<ManagedFund, 'result'>[][]; failed: string[] } {
  const manage = managing(
    study,
    groups.flatMap(({ ranking }) => ranking.ranked.map(({ fund }) => fund)),
    span,
    runStudy,
  );
  const failures: { name: string; error: InputError }[] = [];
  const managed = groups.map(({ ranking: { ranked } }, index) =>
    ranked.flatMap(({ fund }, place) => {
      progress((index + place / ranked.length) / groups.length);
      try {
        const { name, before, after } = manage(fund, strategy);
        return { name, before, after };
      } catch (error) {
        if (!(error instanceof InputError)) throw error;
        failures.push({ name: fund.name, error });
        return [];
      }
    }),
  );
  if (managed.flat().length === 0 && failures.length > 0) throw failures[0].error;
  return { managed, failed: failures.map(({ name }) => name) };
}

/** One selection in each universe, closed funds included, over the months in which it runs in them all. */
export function selectInEach(
  { groups, span, study }: RankedUniverses,
  strategy: Strategy,
  runStudy: RunStudy,
): { run: StudyRun; results: StrategyResult[] } {
  const resultsOf = (run: StudyRun): StrategyResult[] =>
    groups.map(({ name, key }) =>
      within(`Universe ${quoted(name)}`, () =>
        run.variant({
          ...mapReferences(strategy, (reference, kind) => (kind === 'dataset' ? key : reference)),
          name: `${strategy.name} in ${name}`,
        }),
      ),
    );
  const run = runStudy(overSpan(study, span));
  const alone = resultsOf(run).map((result) => result.months);
  const months = alone[0].filter((month) => alone.every((own) => own.includes(month)));
  if (months.length === 0)
    throw new InputError(
      `${quoted(strategy.name)} has no month in common across the universes.`,
      'Choose a longer period.',
    );
  const shared = new StudyRun(run.study, run.data, new Set(months));
  return { run: shared, results: resultsOf(shared) };
}
