import { scoredMeasures, type FundScreen } from '../../contract/funds/fund-screen';
import type { Fund, PeerGroup, Span } from './fund';
import type { Standing } from './places';
import { rankFunds } from './ranking';
import { screenFunds, type ScreenedFund } from './screening';

/** A fund at one month's end. */
export interface Snapshot {
  /** Missing where it had no whole month. */
  screened: ScreenedFund | undefined;
  /** By return. */
  standing: Standing | undefined;
}

export interface WatchedFund {
  fund: Fund;
  before: Snapshot;
  now: Snapshot;
}

/**
 * This month beside the last, for the shortlisted funds, the screen's picks of either month, and any fund that has
 * begun or ceased to meet its rules. Standings are over `count` months.
 */
export function watchlistOf(
  group: PeerGroup,
  screen: FundScreen,
  { last, count }: Span,
  shortlisted: readonly string[],
): WatchedFund[] {
  const [before, now] = [last - 1, last].map((month) => {
    const screened = new Map(screenFunds(group, screen, month).map((each) => [each.fund, each]));
    const ranking = rankFunds(group.funds, { last: month, count });
    return (fund: Fund): Snapshot => ({ screened: screened.get(fund), standing: ranking.of(fund)?.standing });
  });
  // Without a scorecard, all that meet the rules are picks, and there may be thousands.
  const isScored = scoredMeasures(screen.scorecard).length > 0;
  const isIdle = !isScored && screen.rules.length === 0;
  return group.funds
    .map((fund) => ({ fund, before: before(fund), now: now(fund) }))
    .filter(
      (each) =>
        shortlisted.includes(each.fund.name) ||
        (isScored && (each.before.screened?.isPicked || each.now.screened?.isPicked)) ||
        (!isIdle && meetsRules(each.before) !== meetsRules(each.now)),
    );
}

export function meetsRules({ screened }: Snapshot): boolean {
  return screened?.failedRule === null;
}
