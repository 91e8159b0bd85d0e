import { InputError } from '../../../contract/basics/errors';
import { quoted } from '../../../contract/basics/wording';
import type { Table } from '../../../contract/data/dataset';
import { DATE_ORDERS, type ImportChoices } from '../../../contract/data/import-choices';
import { LONGEST_USUAL_STEP_IN_DAYS } from '../../../core/data/checks/stale-and-gaps';
import { AS_FACTS } from '../../../import/questions';
import { priceListKind } from '../../../import/layout/price-lists';
import type { Imported } from '../../../import/read-dataset';

/** Reads one file, with these choices on top of the user's. */
export type Reader = (more: ImportChoices) => Imported;

/** Whether `days` go on from the end of `stored`, with no gap before or among them. */
function followOn(stored: Table, days: Int32Array): boolean {
  const last = stored.dates[stored.dates.length - 1];
  const all = [...days, last].sort((a, b) => a - b);
  const longest = LONGEST_USUAL_STEP_IN_DAYS[stored.frequency];
  return days[days.length - 1] > last && all.every((day, place) => place === 0 || day - all[place - 1] <= longest);
}

/**
 * A few new rows seldom show whether the day or the month comes first. But only one order makes them follow on from the
 * dataset's last date.
 */
function inFollowingOrder(read: Reader, stored: Table): Imported {
  try {
    return read({});
  } catch (error) {
    const question = error instanceof InputError ? error.problem.question : undefined;
    if (question?.choice !== 'dates') throw error;
    const orders = DATE_ORDERS.filter((order) => question.options.some(({ value }) => value === order));
    const fitting = orders.filter((dates) =>
      followOn(stored, read({ dates, frequency: 'daily', values: 'levels', series: [] }).dataset.table.dates),
    );
    if (fitting.length !== 1) throw error;
    const { dataset, notes } = read({ dates: fitting[0] });
    return { dataset, notes: ['The dates were read in the one order in which they follow the dataset’s.', ...notes] };
  }
}

/** Reads a file in the light of the table that it is to continue. `choices` are those that `read` already has. */
export function readNewer(read: Reader, stored: Table, choices: ImportChoices, fileName: string): Imported {
  if (stored.columns.length === 0) return read({});
  const first = inFollowingOrder(read, stored);
  const { table, attributes } = first.dataset;
  const kind = choices.layout || table.columns.length > 0 ? null : priceListKind(attributes);
  if (kind === null) return first;
  if (kind === 'prices-and-facts')
    throw new InputError(`${quoted(fileName)} lists both one day’s prices and facts.`, 'Say which to add.', {
      choice: 'layout',
      options: [{ value: 'dates-down', label: 'Add the prices' }, ...AS_FACTS.options],
    });
  return inFollowingOrder((more) => read({ layout: 'dates-down', ...more }), stored);
}
