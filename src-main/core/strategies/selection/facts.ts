import { lastDayOf, type Month } from '../../../contract/basics/calendar';
import { InputError } from '../../../contract/basics/errors';
import { listed, quoted, suggestion } from '../../../contract/basics/wording';
import type { AttributeField } from '../../../contract/strategies/signal';
import { factRows } from '../../series/attributes';
import type { StudyContext } from '../../series/context';
import { compact } from '../../series/daily';
import type { Panel } from '../../series/panel';
import type { Remark } from '../../series/remarks';
import { countUpTo } from '../../stats/basics/range';

/** What choosing among a universe's assets needs. Remarks are added as they arise. */
export interface SelectionInputs {
  panel: Panel;
  /** The settings that gave the panel, which identify work that can be reused. */
  origin: object;
  context: StudyContext;
  remarks: Remark[];
}

// How many days a value stays valid if no later one follows: until the next one is overdue.
const DAYS_A_VALUE_STANDS = { daily: 7, weekly: 13, monthly: 27, quarterly: 124, yearly: 400 };

function matched<Fact>(
  { panel, remarks }: SelectionInputs,
  source: { dataset: string; field?: string },
  facts: Map<string, Fact>,
): (Fact | undefined)[] {
  const aliasesOf = new Map(panel.table.columns.map(({ name, aliases = [] }) => [name, aliases]));
  const found = panel.assets.map(({ name }) =>
    [name, ...(aliasesOf.get(name) ?? [])].map((each) => facts.get(each)).find((fact) => fact !== undefined),
  );
  const absent = panel.assets.filter((_, asset) => found[asset] === undefined).map(({ name }) => name);
  if (absent.length === found.length) {
    throw new InputError(
      `${source.field === undefined ? '' : `${quoted(source.field)} in `}${quoted(source.dataset)} names none of the universe's assets, such as ${listed(absent.slice(0, 3).map(quoted))}.`,
      'Use the same names in both.',
    );
  }
  if (absent.length > 0) remarks.push({ type: 'unmatched-assets', ...source, assets: absent });
  return found;
}

/** An asset's latest value at a month's end, from the column of the same name in another dataset. */
export function levelsFor(selection: SelectionInputs, key: string): (asset: number, month: Month) => number {
  const { dates, columns, frequency } = selection.context.dataset(key).table;
  const own = matched(selection, { dataset: key }, new Map(columns.map(({ name, values }) => [name, values]))).map(
    (values) => values && compact(dates, values),
  );
  return (asset, month) => {
    const levels = own[asset];
    const row = levels ? countUpTo(levels.days, lastDayOf(month)) - 1 : -1;
    return levels && row >= 0 && lastDayOf(month) - levels.days[row] <= DAYS_A_VALUE_STANDS[frequency]
      ? levels.values[row]
      : NaN;
  };
}

/** Each asset's entry in a column of attributes.  */
export function attributeFor(selection: SelectionInputs, { dataset, field }: AttributeField): (string | undefined)[] {
  const { fields = [], rows = [] } = selection.context.dataset(dataset).attributes ?? {};
  const column = fields.indexOf(field);
  if (column < 0)
    throw new InputError(`${quoted(dataset)} has no attribute ${quoted(field)}.`, suggestion(field, fields));
  const { columns } = selection.panel.table;
  const own = factRows({ fields, rows }, columns);
  return matched(
    selection,
    { dataset, field },
    new Map(own.flatMap((row, asset) => (row?.[column] ? [[columns[asset].name, row[column]]] : []))),
  );
}
