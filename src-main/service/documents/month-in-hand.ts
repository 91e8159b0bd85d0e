import { isoMonth, monthOfDay, parseIsoDay, parseIsoMonth, type Day, type Month } from '../../contract/basics/calendar';
import { idsIn } from '../../contract/basics/marks';
import { reportSchema } from '../../contract/documents/report';
import type { DatasetEntry } from '../../contract/library/entries';
import { SAMPLE_TAG } from '../../contract/library/sample';
import { stopsShort } from '../../core/series/partial-months';
import { MONTHS_UNTIL_CLOSED } from '../../core/study/month-reached';
import type { Library } from '../../store/library/library';

function monthReached({ outline: { series, frequency } }: DatasetEntry): Month {
  const dates = series.flatMap(({ kind, last }) => (last && (kind === 'prices' || kind === 'returns') ? last : []));
  const last = dates.sort().at(-1);
  if (!last || !frequency) return -Infinity;
  return parseIsoMonth(last) - Number(stopsShort(parseIsoDay(last), frequency));
}

/** The month that ended last. If no data comes near that month, the latest month that any data has reached. */
export function monthInHand(library: Library, today: Day): string {
  const lastEnded = monthOfDay(today) - 1;
  const all = library.datasets.list().filter(({ isDeleted, keptFor }) => !isDeleted && !keptFor);
  const reports = library.plainItems.list('report').map(({ value }) => value);
  const reported = new Set(idsIn(reportSchema, reports, 'dataset'));
  const choices = [all.filter(({ id }) => reported.has(id)), all.filter(({ tags }) => !tags.includes(SAMPLE_TAG)), all];
  const reached = choices.map((datasets) => Math.max(...datasets.map(monthReached))).find(Number.isFinite) ?? lastEnded;
  return isoMonth(lastEnded - reached > MONTHS_UNTIL_CLOSED ? reached : lastEnded);
}
