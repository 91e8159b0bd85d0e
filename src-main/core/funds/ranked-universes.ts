import {
  MONTHS_PER_YEAR,
  monthLabel,
  parseIsoMonth,
  periodLabel,
  spanLabel,
  type Month,
} from '../../contract/basics/calendar';
import { InputError } from '../../contract/basics/errors';
import { quoted } from '../../contract/basics/wording';
import type { ComparisonSettings } from '../../contract/funds/universe';
import { valueAt } from '../series/monthly';
import { isPresent } from '../stats/basics/missing';
import { lifeOf, monthsIn, type Fund, type PeerGroup, type Span } from './fund';
import type { LoadedUniverses } from './peer-group';
import { rankFunds, type PeerRanking } from './ranking';

export interface RankedUniverse extends PeerGroup {
  /** Over the common period. */
  ranking: PeerRanking;
}

/** Universes over their common period. */
export interface RankedUniverses extends LoadedUniverses {
  settings: ComparisonSettings;
  groups: RankedUniverse[];
  span: Span;
  months: Month[];
}

type Ends = [first: Month, last: Month];

function livesOf(funds: readonly Fund[]): Ends[] {
  return funds.map(lifeOf).filter((life) => life !== null);
}

/**
 * From the median first month to the median last month, so that a single young or closed fund cannot set the period.
 */
function middleLife({ funds }: PeerGroup): Ends {
  const lives = livesOf(funds);
  const middle = (end: number, round: (place: number) => number): Month =>
    new Int32Array(lives.map((life) => life[end])).sort()[round((lives.length - 1) / 2)];
  return [middle(0, Math.floor), middle(1, Math.ceil)];
}

/** The latest month for which at least half of the funds that were open in the last year have reported. */
function latestMonth(funds: readonly Fund[]): Month {
  const ends = livesOf(funds)
    .map(([, last]) => last)
    .sort((a, b) => b - a);
  const recent = ends.filter((last) => last > ends[0] - MONTHS_PER_YEAR);
  return recent[Math.floor((recent.length - 1) / 2)];
}

function requireDataBy(last: Month, groups: readonly PeerGroup[]): void {
  const lives = groups.flatMap(({ funds }) => livesOf(funds));
  const [first, end] = [
    lives.reduce((least, [start]) => Math.min(least, start), Infinity),
    lives.reduce((most, [, own]) => Math.max(most, own), -Infinity),
  ];
  if (last < first || last > end)
    throw new InputError(
      `No fund has a whole month in ${monthLabel(last)}: the data covers ${periodLabel(first, end)}.`,
      'Choose a last month within that.',
    );
}

function commonEnds({ from, to, years }: ComparisonSettings, groups: readonly PeerGroup[]): Ends {
  const lives = groups.map(middleLife);
  const ends = years ? groups.map(({ funds }) => latestMonth(funds)) : lives.map(([, end]) => end);
  const last = to ? parseIsoMonth(to) : Math.min(...ends);
  if (years) requireDataBy(last, groups);
  if (years) return [last - years * MONTHS_PER_YEAR + 1, last];
  const first = from ? parseIsoMonth(from) : Math.max(...lives.map(([start]) => start));
  if (first <= last) return [first, last];
  const covers = groups.map(({ name }, index) => `${quoted(name)} covers ${periodLabel(...lives[index])}`);
  throw new InputError(
    `There is no common period: ${covers.join('; ')}.`,
    'Choose universes whose histories overlap, or change the period.',
  );
}

export function rankUniverses(settings: ComparisonSettings, loaded: LoadedUniverses): RankedUniverses {
  const { groups } = loaded;
  const [first, last] = commonEnds(settings, groups);
  const span = { last, count: last - first + 1 };
  return {
    ...loaded,
    settings,
    span,
    months: monthsIn(span),
    groups: groups.map((group) => ({ ...group, ranking: rankFunds(group.funds, span) })),
  };
}

/** Refuses unless some fund covers the common period. */
export function requireSurvivors({ groups, months }: RankedUniverses): void {
  if (groups.some(({ ranking }) => ranking.ranked.length + ranking.setAside.length > 0)) return;
  throw new InputError(
    `${groups.length > 1 ? 'In these universes,' : `Universe ${quoted(groups[0].name)}:`} no fund has the whole period, ${spanLabel(months)}.`,
    'Choose a shorter period, or an earlier end.',
  );
}

export interface ChosenFund {
  fund: Fund;
  group: RankedUniverse;
  colour: number;
}

/** Their colours follow those of the universes. A name that two universes share is taken from the first. */
export function fundsNamed({ groups }: RankedUniverses, names: readonly string[]): ChosenFund[] {
  return names.flatMap((name, place) => {
    const found = groups.flatMap((group) =>
      group.funds.filter((fund) => fund.name === name).map((fund) => ({ fund, group })),
    );
    return found.slice(0, 1).map((each) => ({ ...each, colour: groups.length + place }));
  });
}

export function shortlistOf(universes: RankedUniverses): ChosenFund[] {
  return fundsNamed(universes, universes.settings.marked ?? []);
}

/** The latest unbroken stretch of `months` that all the funds have, with true prices at both ends and no grave finding. */
export function sharedSpan(funds: readonly Fund[], months: readonly Month[]): Span | null {
  const isSound = (month: Month): boolean =>
    funds.every(({ total, graveMonths }) => isPresent(valueAt(total, month)) && !graveMonths.includes(month));
  const isPriced = (month: Month): boolean => funds.every(({ stale }) => !stale.has(month));
  const last = months.findLast((month) => isSound(month) && isPriced(month));
  if (last === undefined) return null;
  let first = last;
  while (first > months[0] && isSound(first - 1)) first--;
  while (first <= last && !isPriced(first - 1)) first++;
  return first > last ? null : { last, count: last - first + 1 };
}
