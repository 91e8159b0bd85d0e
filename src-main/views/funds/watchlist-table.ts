import type { Month } from '../../contract/basics/calendar';
import type { TableExhibit } from '../../contract/exhibits/exhibit';
import { scoredMeasures, type FundScreen } from '../../contract/funds/fund-screen';
import { isPresent } from '../../core/stats/basics/missing';
import { hasClosedBy, lifeOf, periodReturn, soundReturnsIn, type PeerGroup } from '../../core/funds/fund';
import type { Standing } from '../../core/funds/places';
import type { RankedUniverses } from '../../core/funds/ranked-universes';
import { meetsRules, watchlistOf, type WatchedFund } from '../../core/funds/watchlist';
import { BLANK } from '../../display/format';
import { monthLabel, say } from '../../display/languages/reader';
import { table } from '../building/exhibits';
import { fundRow, lengthText, markedFootnote, placeText } from './peer-words';
import { failureText, screenName } from './screen-words';

function changeText(screen: FundScreen, { fund, before, now }: WatchedFund, month: Month): string {
  if (!now.screened)
    return lifeOf(fund) && hasClosedBy(fund, month)
      ? say('watch.stopped', { month: monthLabel(fund.lastPriced) })
      : say('watch.unpriced');
  const [was, is] = [before.standing?.quartile ?? NaN, now.standing?.quartile ?? NaN];
  const [wasPicked, isPicked] = [Boolean(before.screened?.isPicked), now.screened.isPicked];
  const isScored = scoredMeasures(screen.scorecard).length > 0;
  const changes = [
    fund.graveMonths.includes(month) ? say('watch.doubtful') : '',
    meetsRules(before) === meetsRules(now)
      ? ''
      : meetsRules(now)
        ? say('watch.meets')
        : say('watch.fails', { failure: failureText(screen, now.screened) }),
    wasPicked === isPicked || !isScored ? '' : say('watch.picked', { isIn: isPicked, count: screen.picks }),
    isPresent(was + is) && was !== is ? say('watch.moved', { isUp: is < was, was, is }) : '',
  ];
  return changes.filter(Boolean).join(' ');
}

/** Last month's place says of how many, where that was another number of funds. */
function movedText(now: Standing | null | undefined, before: Standing | null | undefined): string | null {
  const earlier = now && before?.of === now.of ? before.place : placeText(before);
  return now || before ? `${placeText(now) ?? BLANK} (${earlier ?? BLANK})` : null;
}

/** What changed since last month. The funds with news come first. */
export function fundNews(
  { groups, span, settings }: RankedUniverses,
  screen: FundScreen,
): (WatchedFund & { group: PeerGroup; news: string })[] {
  return groups
    .flatMap((group) =>
      watchlistOf(group, screen, span, settings.marked ?? []).map((watched) => ({
        ...watched,
        group,
        news: changeText(screen, watched, span.last),
      })),
    )
    .sort((a, b) => Number(!a.news) - Number(!b.news));
}

export function watchlistTable(universes: RankedUniverses, screen: FundScreen): TableExhibit {
  const { span } = universes;
  const { last } = span;
  const rows = fundNews(universes, screen).map(({ fund, before, now, news }) =>
    fundRow(universes, fund.name, [
      news || say('watch.same'),
      periodReturn(soundReturnsIn(fund, { last, count: 1 })),
      movedText(now.screened?.standing, before.screened?.standing),
      movedText(now.standing, before.standing),
    ]),
  );

  return table(
    ['watchlist', say('watch.title'), say('watch.subtitle', { month: monthLabel(last), name: screenName(screen) })],
    [
      say('watch.what'),
      [say('watch.return'), 'percent'],
      [say('watch.byScore'), 'count'],
      [say('watch.byReturn', { length: lengthText(span) }), 'count'],
    ],
    rows,
    say('watch.footnote'),
    markedFootnote(rows),
  );
}
