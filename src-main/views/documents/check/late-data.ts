import {
  countWeekdays,
  dayLabel,
  lastDayOf,
  monthLabel,
  monthOfDay,
  type Month,
} from '../../../contract/basics/calendar';
import { listed, quoted } from '../../../contract/basics/wording';
import type { DocumentProblem } from '../../../contract/documents/document-check';
import type { DataSource } from '../../../contract/strategies/study';
import type { Shortfall } from '../../../core/study/month-reached';

const NAMES_LISTED = 4;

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

export interface LateSeries extends Shortfall {
  name: string;
  role: SeriesRole;
  source: DataSource;
  /** As the user knows it. */
  datasetName: string;
  holds: boolean;
}

function messageOf(all: readonly LateSeries[], month: Month): string {
  const [{ kind, lastDay, role }] = all;
  const names = `${ROLES[role]}${listed([...new Set(all.map(({ name }) => quoted(name)))], NAMES_LISTED)}`;
  const [wanted, last] = [monthLabel(month), monthOfDay(lastDay)];
  if (kind === 'gap') return `There is no value in ${wanted} for ${names}.`;
  if (kind === 'ended')
    return `The data for ${names} ends ${lastDay === lastDayOf(last) ? `in ${monthLabel(last)}` : `on ${dayLabel(lastDay)}`}, and does not reach ${wanted}.`;
  return kind === 'partial'
    ? `The data for ${names} covers only part of ${wanted}, to ${dayLabel(lastDay)}.`
    : `The data for ${names} ends on ${dayLabel(lastDay)}, before the month's last weekday.`;
}

/** One problem for the series of a dataset that stop on the same day. */
export function lateDataProblems(late: readonly LateSeries[], month: Month): DocumentProblem[] {
  const groups = Map.groupBy(late, (each) => JSON.stringify([each.source, each.role, each.kind, each.lastDay]));
  return Array.from(groups.values(), (all): DocumentProblem => {
    const [{ kind, source, datasetName, lastDay, role }] = all;
    const isLikelyHoliday = kind === 'early' && countWeekdays(lastDay + 1, lastDayOf(month)) === 1;
    const ifClosed =
      kind === 'ended' && role === 'held' && monthOfDay(lastDay) < month - 1
        ? ' If it has closed, report an earlier month, or give the portfolio a later allocation without it.'
        : '';
    const update =
      source.version === undefined
        ? `pdate ${quoted(datasetName)}`
        : `se the latest version of ${quoted(datasetName)}, in place of version ${source.version}`;
    return {
      kind: kind === 'ended' || kind === 'gap' ? 'stale' : 'partial',
      message: messageOf(all, month),
      remedy: kind === 'early' ? `Unless that was a holiday, u${update}.` : `U${update}.${ifClosed}`,
      link: source.library === undefined ? undefined : { to: 'dataset', dataset: source.library },
      holds: !isLikelyHoliday && all.some(({ holds }) => holds),
    };
  });
}
