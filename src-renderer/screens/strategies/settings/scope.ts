import type { Study } from '$contract/strategies/study';

/** What the settings of one strategy may refer to. */
export interface Scope {
  study: Study;
  /** The strategies before it. */
  strategies: string[];
  /** Whether its data is daily, which sets the windows that new settings start with. */
  isDaily: boolean;
}
