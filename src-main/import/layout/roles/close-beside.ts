import type { Role } from '../../../contract/data/import-choices';
import { fieldOf, type Field } from '../../vocabulary/fields';
import type { Content } from '../column-contents';
import type { Headers } from '../headers';

/** Fields that are not the price of a unit. */
const WORKED_OUT: readonly (Field | undefined)[] = ['total-return', 'adjusted', 'return', 'cumulative'];
/** The best comes first. */
const QUOTED: readonly Field[] = ['close', 'price', 'bid'];

/**
 * The columns of closes that were not chosen because the instrument has adjusted prices or returns. They are kept for
 * valuing accounts.
 */
export function closesBeside(roles: readonly Role[], contents: readonly Content[], { columns }: Headers): number[] {
  if (!roles.includes('ignore')) return [];
  const fieldAt = (column: number): Field | undefined => columns[column].field ?? fieldOf(columns[column].label);
  return [...Map.groupBy(roles.keys(), (column) => columns[column].instrument).values()].flatMap((own) => {
    const series = own.filter((column) => roles[column] === 'value');
    if (series.length !== 1 || !WORKED_OUT.includes(fieldAt(series[0]))) return [];
    if (own.some((column) => roles[column] === 'quote')) return [];
    const spare = own.filter((column) => roles[column] === 'ignore' && contents[column] === 'numbers');
    return QUOTED.flatMap((field) => spare.filter((column) => fieldAt(column) === field)).slice(0, 1);
  });
}
