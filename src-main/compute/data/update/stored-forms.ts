import { quoted } from '../../../contract/basics/wording';
import type { Column, Dataset, SeriesKind } from '../../../contract/data/dataset';
import type { ImportChoices } from '../../../contract/data/import-choices';
import type { ValueForm } from '../../../contract/data/value-forms';
import { knownSeries } from '../../../core/data/update/incoming';
import type { ReturnUnit } from '../../../core/data/update/return-unit';
import type { StoredDataset } from '../../../core/data/update/update-dataset';
import type { KnownLayouts } from '../../../import/read-context';
import type { Library } from '../../../store/library/library';

const FORM_OF_KIND: Record<SeriesKind, ValueForm> = {
  prices: 'prices',
  returns: 'returns',
  yield: 'yield-percent',
  levels: 'levels',
  'exchange-rates': 'exchange-rates',
};

// The notes that the first release wrote about the files that it read. It recorded the unit nowhere else.
const RELEASED_NOTES: [ReturnUnit, string][] = [
  ['returns', 'Read as returns (0.015 is 1.5%)'],
  ['returns-percent', 'Read as returns in percent (1.5 is 1.5%)'],
];

/** A dataset with all that an update must know of it. */
export interface UpdateTarget extends StoredDataset {
  /** How its first files were read. */
  notes: string[];
  layouts: KnownLayouts;
}

/** The roles under each set of headers, where all the files that had them agree. */
function layoutsOf({ table }: Dataset): KnownLayouts {
  const all = table.columns.flatMap(({ source }) => source?.layout ?? []);
  return new Map(
    [...Map.groupBy(all, ({ key }) => key)].flatMap(([key, [{ roles }, ...rest]]) =>
      rest.every((other) => other.roles.join() === roles.join()) ? [[key, roles] as const] : [],
    ),
  );
}

export function updateTarget({ datasets }: Library, id: number, version: number): UpdateTarget {
  const { dataset, adjustments } = datasets.read(id, version);
  const known = {
    main: knownSeries(dataset, dataset.table, adjustments),
    monthly: dataset.monthly ? knownSeries(dataset, dataset.monthly, adjustments) : [],
  };
  return { dataset, adjustments, known, notes: datasets.notes(id, 1), layouts: layoutsOf(dataset) };
}

/** The form that a series was first read in; null for returns whose unit was not recorded. */
export function recordedForm({ name, kind, source }: Column, notes: readonly string[]): ValueForm | null {
  if (source) return source.form;
  if (kind !== 'returns') return FORM_OF_KIND[kind];
  const isSaid = (start: string): boolean =>
    notes.some((note) => note === `${start}.` || (note.startsWith(`${start}: `) && note.includes(quoted(name))));
  return RELEASED_NOTES.find(([, start]) => isSaid(start))?.[0] ?? null;
}

/** The form in which to read a series before any evidence is weighed. Decimal returns are the numbers as written. */
export function firstForm({ kind, source }: Column): ValueForm {
  return source?.form ?? FORM_OF_KIND[kind];
}

/** Choices remembered for a layout may be those of another dataset with the same headings, so the dataset's own come first. */
export function withoutContradictions(remembered: ImportChoices, { dataset, notes }: UpdateTarget): ImportChoices {
  const { values, series, ...rest } = remembered;
  const forms = new Map(dataset.table.columns.map((column) => [column.name, recordedForm(column, notes)]));
  const fits = (form: ValueForm | null | undefined, chosen?: ValueForm): boolean => form === null || form === chosen;
  const own = series
    ?.filter((choice) => fits(forms.get(choice.name), choice.values))
    .map((choice) => ({ ...choice, ifPresent: true }));
  return {
    ...rest,
    ...(values && [...forms.values()].every((form) => fits(form, values)) && { values }),
    ...(own?.length && { series: own }),
  };
}
