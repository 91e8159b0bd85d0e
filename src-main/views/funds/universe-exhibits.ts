import { MONTHS_PER_YEAR } from '../../contract/basics/calendar';
import { InputError } from '../../contract/basics/errors';
import type { Progress } from '../../contract/basics/progress';
import type { Exhibit } from '../../contract/exhibits/exhibit';
import { measuresOf, type FundScreen } from '../../contract/funds/fund-screen';
import type { UniversePart } from '../../contract/funds/universe';
import type { Fund, Span } from '../../core/funds/fund';
import { requireSurvivors, shortlistOf, type RankedUniverses } from '../../core/funds/ranked-universes';
import { requireScreenFacts } from '../../core/funds/screening';
import type { RunStudy } from '../../core/funds/strategies-for-all';
import { translated } from '../building/exhibits';
import { chosenFund, fundPageExhibits } from './fund-page';
import { fundTable } from './fund-table';
import { groupsTable } from './groups-table';
import { USUAL_MANAGED } from './hypothetical';
import { managedFundExhibits } from './managed-fund';
import { markedFundExhibits } from './marked-funds';
import { overviewExhibits } from './overview';
import { screenExhibits } from './screen-exhibits';
import { screenTestExhibits } from './screen-test';
import { setAsideNotes } from './set-aside';
import { shortlistExhibits } from './shortlist';
import { skillOrLuckExhibits } from './skill-or-luck';
import { USUAL_SORT, strategiesForAllExhibits } from './strategies-for-all';
import { everySeries, periodNotes, universeBasis, universeSmallPrint, universeWarnings } from './universe-notes';
import { watchlistTable } from './watchlist-table';

// Ten calendar years and the months since.
const LONGEST_REACH_IN_YEARS = 11;
const NEEDS_THE_PERIOD: UniversePart[] = ['overview', 'table', 'funds', 'strategies'];

function screenOf({ settings: { screen }, groups }: RankedUniverses): FundScreen {
  if (!screen) throw new InputError('There is no screen.', 'Make one, or open one that is saved.');
  requireScreenFacts(groups, screen);
  return screen;
}

function partExhibits(
  universes: RankedUniverses,
  part: UniversePart,
  runStudy: RunStudy,
  progress: Progress,
): Exhibit[] {
  const { settings } = universes;
  switch (part) {
    case 'groups':
      return [groupsTable(universes, settings.groupBy ?? '')];
    case 'overview':
      return translated(overviewExhibits(universes));
    case 'table':
      return translated([fundTable(universes)]);
    case 'fund':
      return fundPageExhibits(universes, chosenFund(universes, settings.fund));
    case 'fund-managed':
      return managedFundExhibits(universes, chosenFund(universes, settings.fund), runStudy);
    case 'screen':
      return translated(screenExhibits(universes, screenOf(universes)));
    case 'watchlist':
      return translated([watchlistTable(universes, screenOf(universes))]);
    case 'shortlist':
      return shortlistExhibits(universes);
    case 'funds':
      return [...shortlistExhibits(universes), ...translated(markedFundExhibits(universes))];
    case 'skill':
      return translated(skillOrLuckExhibits(universes));
    case 'screen-test':
      return screenTestExhibits(universes, screenOf(universes), runStudy, progress);
    case 'strategies':
      return strategiesForAllExhibits(universes, runStudy, progress);
  }
}

/** The months that a part's figures may rest on. */
function reachOf(universes: RankedUniverses, part: UniversePart): Span {
  const { span, settings } = universes;
  const screenYears = settings.screen
    ? measuresOf(settings.screen).map((measure) => ('years' in measure ? measure.years : 0))
    : [];
  const years =
    part === 'screen' || part === 'watchlist'
      ? Math.max(0, ...screenYears)
      : part === 'strategies'
        ? 0
        : LONGEST_REACH_IN_YEARS;
  const first =
    part === 'skill' || part === 'screen-test'
      ? Math.min(
          ...universes.groups.map(({ funds }) =>
            funds.reduce((least, fund) => Math.min(least, fund.firstPriced), span.last),
          ),
        )
      : span.last;
  return { last: span.last, count: Math.max(span.count, years * MONTHS_PER_YEAR, span.last - first) };
}

/** The funds whose own figures a part shows. */
function subjectsOf(universes: RankedUniverses, part: UniversePart): Fund[] | null {
  if (part === 'fund' || part === 'fund-managed') return [chosenFund(universes, universes.settings.fund).fund];
  return part === 'shortlist' || part === 'funds' ? shortlistOf(universes).map(({ fund }) => fund) : null;
}

function hypotheticalIn({ settings }: RankedUniverses, part: UniversePart): string[] {
  const { managed = USUAL_MANAGED, portfolio = USUAL_SORT, screen } = settings;
  if (part === 'strategies') return [managed.name, portfolio.name];
  if (part === 'fund-managed') return [managed.name];
  return part === 'screen-test' && screen ? [screen.name] : [];
}

export function universeExhibits(
  universes: RankedUniverses,
  part: UniversePart,
  runStudy: RunStudy,
  progress: Progress,
): Exhibit[] {
  if (NEEDS_THE_PERIOD.includes(part)) requireSurvivors(universes);
  const reach = reachOf(universes, part);
  const subjects = subjectsOf(universes, part);
  const concerned = everySeries(universes).filter(
    (fund) =>
      !subjects || subjects.includes(fund) || universes.groups.some(({ benchmark }) => benchmark?.parts.includes(fund)),
  );
  const all = [
    ...(part === 'screen-test' ? [] : setAsideNotes(universes.study, concerned, reach)),
    ...universeWarnings(universes, reach.last - reach.count + 1, part === 'skill' || part === 'screen-test'),
    ...(NEEDS_THE_PERIOD.includes(part) ? periodNotes(universes) : []),
    ...partExhibits(universes, part, runStudy, progress),
    ...(part === 'groups' ? [] : universeSmallPrint(universes)),
    universeBasis(universes, subjects, hypotheticalIn(universes, part)),
  ];
  const isSmallPrint = (exhibit: Exhibit): boolean => exhibit.type === 'note' && exhibit.tone === 'small-print';
  return [...all.filter((exhibit) => !isSmallPrint(exhibit)), ...all.filter(isSmallPrint)];
}
