import {
  dayLabel,
  isoDay,
  MONTHS_PER_YEAR,
  lastDayOf,
  monthLabel,
  monthOfDay,
  type Month,
} from '../../contract/basics/calendar';
import { listed, quoted } from '../../contract/basics/wording';
import type { DocumentProblem } from '../../contract/documents/document-check';
import type { DataSource } from '../../contract/strategies/study';
import type { LateMonthEnd } from '../../core/series/late-month-ends';
import type { Shortfall } from '../../core/study/month-reached';

const NAMES_LISTED = 4;
const FEW_DAYS = 2;

const ROLES = {
  held: '',
  benchmark: 'the benchmark ',
  cash: 'the cash rate ',
  rates: 'the exchange rate ',
  input: '',
  factor: 'the factor ',
  statement: 'the statement ',
  universe: 'the universe ',
};
export type SeriesRole = keyof typeof ROLES;

/** A series as a document uses it. */
export interface UsedSeries {
  name: string;
  role: SeriesRole;
  source: DataSource;
  /** As the user knows it. */
  datasetName: string;
  holds: boolean;
}

export type LateSeries = UsedSeries & Shortfall;
/** `columns` are those that the user would confirm. */
export type LateEnd = UsedSeries & LateMonthEnd & { columns: readonly string[] };

function namesOf(all: readonly UsedSeries[]): string {
  return `${ROLES[all[0].role]}${listed([...new Set(all.map(({ name }) => quoted(name)))], NAMES_LISTED)}`;
}

function updateAdvice({ source, datasetName }: UsedSeries): string {
  return source.version === undefined
    ? `Update ${quoted(datasetName)}`
    : `Use the latest version of ${quoted(datasetName)}, in place of version ${source.version}`;
}

function linkTo({ source }: UsedSeries): DocumentProblem['link'] {
  return source.library === undefined ? undefined : { to: 'dataset', dataset: source.library };
}

function messageOf(all: readonly LateSeries[], month: Month): string {
  const [{ kind, lastDay }] = all;
  const names = namesOf(all);
  const [wanted, last] = [monthLabel(month), monthOfDay(lastDay)];
  if (kind === 'gap') return `There is no value in ${wanted} for ${names}.`;
  if (kind === 'ended')
    return `The data for ${names} ends ${lastDay === lastDayOf(last) ? `in ${monthLabel(last)}` : `on ${dayLabel(lastDay)}`}, and does not reach ${wanted}.`;
  return `The data for ${names} covers only part of ${wanted}, to ${dayLabel(lastDay)}.`;
}

/** One problem for the series of a dataset that stop on the same day. */
export function lateDataProblems(
  late: readonly LateSeries[],
  month: Month,
  onceClosed = 'report an earlier month, or give the portfolio a later allocation without it',
): DocumentProblem[] {
  const groups = Map.groupBy(late, (each) => JSON.stringify([each.source, each.role, each.kind, each.lastDay]));
  return Array.from(groups.values(), (all): DocumentProblem => {
    const [{ kind, lastDay, role }] = all;
    const ifClosed =
      kind === 'ended' && role === 'held' && monthOfDay(lastDay) < month - 1 ? ` If it has closed, ${onceClosed}.` : '';
    return {
      kind: kind === 'partial' ? 'partial' : 'stale',
      message: messageOf(all, month),
      remedy: `${updateAdvice(all[0])}.${ifClosed}`,
      link: linkTo(all[0]),
      holds: all.some(({ holds }) => holds),
    };
  });
}

/**
 * A day or two missing over a year ago may have been a holiday that is not listed, and moves little but two old months.
 * So it does not hold the document back, unless a longer period starts there and another dataset shows that the market
 * was open.
 */
function isSlight({ month, missed, witness }: LateEnd, reported: Month): boolean {
  const startsPeriod = (month + 1) % MONTHS_PER_YEAR === 0 || (reported - month) % MONTHS_PER_YEAR === 0;
  return reported - month > MONTHS_PER_YEAR && missed.length <= FEW_DAYS && !(witness && startsPeriod);
}

/** One problem for a dataset's late month ends, the latest first. `reported` is the document's last month. */
export function lateEndProblems(late: readonly LateEnd[], reported: Month): DocumentProblem[] {
  const groups = Map.groupBy(late, (each) => JSON.stringify([each.source, each.role, isSlight(each, reported)]));
  return Array.from(groups.values(), (own): DocumentProblem => {
    const all = own.toSorted((a, b) => b.lastDay - a.lastDay);
    const [{ source, witness }] = all;
    const days = [...new Set(all.map(({ lastDay }) => dayLabel(lastDay)))];
    const evidence = witness ? ` ${quoted(witness.name)} has a value for ${dayLabel(witness.day)}.` : '';
    const { library } = source;
    const dated = all.flatMap(({ columns, lastDay }) => columns.map((series) => ({ series, date: isoDay(lastDay) })));
    const canConfirm = library !== undefined && source.version === undefined;
    return {
      kind: 'partial',
      message: `The data for ${namesOf(all)} stops before the month's end, on ${listed(days, NAMES_LISTED)}, so a return that starts or ends there is not of whole months.${evidence}`,
      remedy: `${updateAdvice(all[0])}${source.version === undefined ? ' with the missing days' : ''}${canConfirm ? ', or confirm that no prices are missing' : ''}.`,
      link: linkTo(all[0]),
      holds: !isSlight(all[0], reported) && all.some(({ holds }) => holds),
      ...(canConfirm && {
        monthEnds: Array.from(
          Map.groupBy(dated, ({ series }) => series),
          ([series, ends]) => ({ dataset: library, series, dates: [...new Set(ends.map(({ date }) => date))] }),
        ),
      }),
    };
  });
}
