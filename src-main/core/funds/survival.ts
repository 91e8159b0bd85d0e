import { isPresent } from '../stats/basics/missing';
import { hasClosedBy, periodReturn, type PeerGroup } from './fund';
import { yardstickOf, type PeerRanking } from './ranking';

export interface Survival {
  started: number;
  closed: number;
  setAside: number;
  /** The share of the starters that beat the yardstick. One that closed, or has no figure, did not. */
  beatOfStarted: number;
  /** The same among the ranked funds alone, which flatters. */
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
