import { isPresent } from '../stats/basics/missing';
import { hasClosedBy, periodReturn, type PeerGroup } from './fund';
import { yardstickOf, type PeerRanking } from './ranking';

export interface Survival {
  started: number;
  closed: number;
  setAside: number;
  /**
   * The share of the funds open at the start that beat the yardstick. One that closed, or has no figure, counts as not
   * beating it.
   */
  beatOfStarted: number;
  /** The same share among the ranked funds only, which overstates it. */
  beatOfRanked: number;
}

export function survivalOf(group: PeerGroup, ranking: PeerRanking): Survival {
  const { started, ranked, setAside, span } = ranking;
  const hurdle = periodReturn(yardstickOf(group, ranking));
  const winners = isPresent(hurdle) ? ranked.filter((each) => each.return > hurdle + 1e-12).length : NaN;
  return {
    started: started.length,
    closed: started.filter((fund) => hasClosedBy(fund, span.last)).length,
    setAside: setAside.length,
    beatOfStarted: winners / started.length,
    beatOfRanked: winners / ranked.length,
  };
}
