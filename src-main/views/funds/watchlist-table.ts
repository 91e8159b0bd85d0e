import type { Month } from '../../contract/basics/calendar';
import { quoted } from '../../contract/basics/wording';
import type { TableExhibit } from '../../contract/exhibits/exhibit';
import { scoredMeasures, type FundScreen } from '../../contract/funds/fund-screen';
import { isPresent } from '../../core/stats/basics/missing';
import { hasClosedBy, lifeOf, periodReturn, soundReturnsIn, type PeerGroup } from '../../core/funds/fund';
import type { Standing } from '../../core/funds/places';
import type { RankedUniverses } from '../../core/funds/ranked-universes';
import { meetsRules, watchlistOf, type WatchedFund } from '../../core/funds/watchlist';
import { BLANK } from '../../display/format';
import { monthLabel } from '../../display/languages/reader';
import { table } from '../building/exhibits';
import { fundRow, lengthText, markedFootnote, placeText } from './peer-words';
import { failureText } from './screen-words';

function changeText(screen: FundScreen, { fund, before, now }: WatchedFund, month: Month): string {
  if (!now.screened)
    return lifeOf(fund) && hasClosedBy(fund, month)
      ? `Its prices stop in ${monthLabel(fund.lastPriced)}.`
      : 'It has no price for the month.';
  const [was, is] = [before.standing?.quartile ?? NaN, now.standing?.quartile ?? NaN];
  const [wasPicked, isPicked] = [Boolean(before.screened?.isPicked), now.screened.isPicked];
  const isScored = scoredMeasures(screen.scorecard).length > 0;
  const changes = [
    fund.graveMonths.includes(month) ? 'It has a grave finding.' : '',
    meetsRules(before) === meetsRules(now)
      ? ''
      : meetsRules(now)
        ? 'It now meets the rules.'
        : `It now ${failureText(screen, now.screened)}.`,
    wasPicked === isPicked || !isScored ? '' : `It has ${isPicked ? 'entered' : 'left'} the best ${screen.picks}.`,
    isPresent(was + is) && was !== is ? `It ${is < was ? 'rose' : 'fell'} from Q${was} to Q${is} by return.` : '',
  ];
  return changes.filter(Boolean).join(' ');
}

function movedText(now: Standing | null | undefined, before: Standing | null | undefined): string | null {
  return now || before ? `${placeText(now) ?? BLANK} (${before?.place ?? BLANK})` : null;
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
      news || 'No change.',
      periodReturn(soundReturnsIn(fund, { last, count: 1 })),
      movedText(now.screened?.standing, before.screened?.standing),
      movedText(now.standing, before.standing),
    ]),
  );

  return table(
    [
      'watchlist',
      'Watchlist',
      `What changed in ${monthLabel(last)} for the shortlist, and under the screen ${quoted(screen.name)}`,
    ],
    [
      'What changed',
      ['Return in the month', 'percent'],
      ['Place by score', 'count'],
      [`Place by return over ${lengthText(span)}`, 'count'],
    ],
    rows,
    "It lists the shortlist, the screen's picks of either month, and the funds that began or ceased to meet its rules. Last month's place is in brackets, and facts are today's in both months.",
    markedFootnote(rows),
  );
}
