import type { Month } from '../../contract/basics/calendar';
import { InputError, within } from '../../contract/basics/errors';
import type { Progress } from '../../contract/basics/progress';
import { quoted } from '../../contract/basics/wording';
import { mapReferences } from '../../contract/study/references';
import type { ManagedStrategy, Strategy } from '../../contract/study/strategy';
import { measurePerformance, type Performance } from '../stats/performance';
import type { StrategyResult } from '../study/strategy-result';
import { StudyRun } from '../study/study-run';
import type { UniverseStudy } from './as-study';
import type { RankedFund, RankedUniverses } from './ranked-universes';

/** A fund with and without its risk managed, over the same months. */
export interface ManagedFund {
  name: string;
  before: Performance;
  after: Performance;
}

function managedFund(
  fund: RankedFund,
  strategy: ManagedStrategy,
  { run, key }: UniverseStudy,
  first: Month,
): ManagedFund {
  const { months, stats } = run.variant({ ...strategy, of: `${key}/${fund.name}` });
  const [total, excess] = [fund.returns, fund.excess].map((all) =>
    Float64Array.from(months, (month) => all[month - first]),
  );
  return { name: fund.name, before: measurePerformance(months, total, excess), after: stats };
}

/** One strategy on every ranked fund, by universe. If it runs on none, the first fund's error says why. */
export function manageEveryFund(
  { groups, months }: RankedUniverses,
  studies: readonly UniverseStudy[],
  strategy: ManagedStrategy,
  progress: Progress,
): { managed: ManagedFund[][]; failed: string[] } {
  const failures: { name: string; error: InputError }[] = [];
  const managed = groups.map(({ ranked }, index) =>
    ranked.flatMap((fund, place) => {
      progress((index + place / ranked.length) / groups.length);
      try {
        return managedFund(fund, strategy, studies[index], months[0]);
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

/** One selection in each universe, over the months in which it runs in them all. */
export function selectInEach(
  { groups }: RankedUniverses,
  studies: readonly UniverseStudy[],
  strategy: Strategy,
): StrategyResult[] {
  const resultIn = (run: StudyRun, index: number): StrategyResult =>
    within(`Universe ${quoted(groups[index].name)}`, () =>
      run.variant(mapReferences(strategy, (reference, kind) => (kind === 'dataset' ? studies[index].key : reference))),
    );
  const alone = studies.map(({ run }, index) => resultIn(run, index).months);
  const months = alone[0].filter((month) => alone.every((own) => own.includes(month)));
  if (months.length === 0)
    throw new InputError(
      `${quoted(strategy.name)} has no month in common across the universes.`,
      'Choose a longer period.',
    );
  return studies.map(({ run }, index) => resultIn(new StudyRun(run.study, run.data, new Set(months)), index));
}
