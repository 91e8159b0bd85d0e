import type { Day, Month } from '../../contract/basics/calendar';
import type { DocumentProblem } from '../../contract/documents/document-check';
import type { BenchmarkReturns } from '../../core/accounts/benchmark';
import type { Period } from '../../core/accounts/performance';
import type { StudyRun } from '../../core/study/study-run';
import type { Standing } from './standing';
import type { Valued } from './valued';

/** In the currency of the account's figures. */
export interface AccountBenchmark extends BenchmarkReturns {
  name: string;
  /** What a reader is told: its long name, where a fact gives one. */
  label: string;
  /** Its `study.benchmark` is this one. */
  run: StudyRun;
}

/** An account, with each model that it followed and the days on which it did. */
export interface Follower {
  shown: ShownAccount;
  models: (Period & { model: AccountBenchmark })[];
  /** Why one of its models cannot be shown. */
  faults: string[];
}

/** The monthly returns of what an account holds today. They count only if no holding is `lacking`. */
export interface TodaysMix {
  months: Month[];
  returns: Float64Array;
  /** The names of the holdings that have no returns which can be trusted. */
  lacking: string[];
}

/** An account or a household over a period. Each of its exhibits is made from this. */
export interface ShownAccount extends Valued {
  /** The account's, or the client's. */
  name: string;
  isHousehold: boolean;
  /** What was asked for, cut to start no earlier than `opened`. */
  period: Period;
  /** The first day of its latest unbroken stretch. No figure reaches back past it. */
  opened: Day;
  /** It had been open before, and was closed for a time. */
  isReopened: boolean;
  groupBy?: string;
  todaysMix: () => TodaysMix;
  benchmark?: AccountBenchmark;
  /** Why it has no benchmark, though one is set. */
  benchmarkProblems: DocumentProblem[];
  /** What a replay puts its money through. */
  through: () => AccountBenchmark;
  /** Those of its accounts that followed a model in the period, worked out when asked for. */
  followers: () => Follower[];
  /** Each of its accounts that has a mandate, against it. A deleted mandate is an `InputError`. */
  standings: () => { account: { id: number; name: string }; standing: Standing }[];
  /** The ids of the datasets that its figures come from: closes, rates and the benchmark's. */
  datasets: number[];
  /** The names of those that are made up. */
  simulated: string[];
}
