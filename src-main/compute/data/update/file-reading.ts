import { monthOfDay } from '../../../contract/basics/calendar';
import { InputError, within } from '../../../contract/basics/errors';
import { quoted } from '../../../contract/basics/wording';
import { isByMonth, type Attributes, type Dataset, type Frequency, type Table } from '../../../contract/data/dataset';
import type { ImportChoices } from '../../../contract/data/import-choices';
import type { IncomingSeries } from '../../../core/data/update/incoming';
import { FEWEST_TELLING_DATES, asMonths } from '../../../core/data/update/update-dates';
import type { Anchors } from '../../../import/read-context';
import { readDataset, type ImportObserver, type Imported } from '../../../import/read-dataset';
import { stemOf, type Source } from '../../../import/unpack';
import { namesCode, namesInstrumentLine } from '../../../import/vocabulary/labels';
import { readNewer } from './newer-file';
import { firstForm, type UpdateTarget } from './stored-forms';

type SeriesChoice = NonNullable<ImportChoices['series']>[number];

const FEWEST_MONTHS_FOR_A_PAIR = 2;

/** One file of an update, on the calendar of the table that it is for. */
export interface UpdateFile {
  source: Source;
  part: 'main' | 'monthly' | 'pair';
  table: Table;
  attributes: Attributes | null;
  series: IncomingSeries[];
  notes: string[];
}

export function incomingSeries({ table, attributes }: Pick<Dataset, 'table' | 'attributes'>): IncomingSeries[] {
  const { fields = [], rows = [] } = attributes ?? {};
  const naming = [...fields.keys()]
    .slice(1)
    .filter((place) => namesInstrumentLine(fields[place]) || namesCode(fields[place]));
  const namesOf = new Map(rows.map((row) => [row[0], naming.map((place) => row[place]).filter(Boolean)]));
  return table.columns.map((column) => ({
    otherNames: namesOf.get(column.name) ?? [],
    file: stemOf(column.source?.file ?? ''),
    heading: column.source?.heading ?? column.name,
    table,
    column,
  }));
}

function sharedMonthCount(first: Table, second: Table): number {
  const months = new Set(Array.from(first.dates, monthOfDay));
  return new Set(Array.from(second.dates, monthOfDay).filter((month) => months.has(month))).size;
}

/** Which of the dataset's tables the file is for, and the file on that table's calendar. `asDays` reads it with its dates as written. */
function placed(
  { dataset, notes }: UpdateTarget,
  read: Table,
  asDays: () => Table,
): Pick<UpdateFile, 'part' | 'table'> {
  const { frequency, columns } = dataset.table;
  if (columns.length === 0 || read.columns.length === 0) return { part: 'main', table: read };
  const isShort = read.dates.length < FEWEST_TELLING_DATES;
  const byMonths = (own: Frequency): Table =>
    asMonths(
      isByMonth(read.frequency) ? asDays() : read,
      own,
      notes.some((note) => note.includes('The dates are not month ends')),
    );
  if (dataset.monthly && read.frequency === 'monthly')
    return { part: 'monthly', table: isShort ? byMonths('monthly') : read };
  if (read.frequency === frequency && !(isShort && isByMonth(frequency))) return { part: 'main', table: read };

  const isPair = [frequency, read.frequency].sort().join() === 'daily,monthly' && !isShort;
  if (isPair && sharedMonthCount(dataset.table, read) > FEWEST_MONTHS_FOR_A_PAIR) return { part: 'pair', table: read };
  if (isByMonth(frequency) && (isShort || (frequency === 'monthly' && !isByMonth(read.frequency))))
    return { part: 'main', table: byMonths(frequency) };
  // A price belongs to its day, however far apart the days are. A return covers its whole period.
  const hasReturnsOfPeriods = read.columns.some(({ kind }) => kind === 'returns');
  if (
    !isByMonth(frequency) &&
    (isByMonth(read.frequency)
      ? !hasReturnsOfPeriods && frequency === 'daily'
      : isShort || (!hasReturnsOfPeriods && frequency === 'daily'))
  )
    return { part: 'main', table: { ...(isByMonth(read.frequency) ? asDays() : read), frequency } };
  throw new InputError(
    `The dataset is ${frequency}, but the file is ${read.frequency}.`,
    'Import the file as a dataset of its own.',
  );
}

/** Reads a file with `forms` for the series that the user's own choices leave open. */
export function readUpdateFile(
  source: Source,
  target: UpdateTarget,
  choices: ImportChoices,
  forms: readonly SeriesChoice[],
  observer?: ImportObserver,
  anchors?: Anchors,
): UpdateFile {
  const series = [...(choices.values ? [] : forms), ...(choices.series ?? [])];
  const read = (more: ImportChoices, own?: ImportObserver): Imported =>
    readNewer(
      (found) =>
        readDataset([source], { ...choices, series, ...more, ...found }, own, { anchors, layouts: target.layouts }),
      target.dataset.table,
      choices,
      source.name,
    );
  const { dataset, notes } = read({}, observer);
  const { part, table } = within(quoted(source.name), () =>
    placed(target, dataset.table, () => read({ frequency: 'daily' }).dataset.table),
  );
  return { source, part, table, attributes: dataset.attributes, series: incomingSeries({ ...dataset, table }), notes };
}

/** A form for each heading and name that the dataset knows, where it stands for one form alone. */
export function knownForms({ known }: UpdateTarget): SeriesChoice[] {
  const all = known.main.flatMap(({ column }) =>
    [column.name, column.source?.heading ?? column.name].map((name) => ({
      name,
      values: firstForm(column),
      ifPresent: true,
    })),
  );
  return [...Map.groupBy(all, ({ name }) => name).values()].flatMap(([first, ...rest]) =>
    rest.every(({ values }) => values === first.values) ? first : [],
  );
}

/**
 * A first reading, good enough to tell which series is which. If the form of the values is unclear, it uses the
 * dataset's most common form.
 */
export function firstReading(
  source: Source,
  target: UpdateTarget,
  choices: ImportChoices,
  forms: readonly SeriesChoice[],
  observer?: ImportObserver,
): UpdateFile & { isProvisional?: true } {
  try {
    return readUpdateFile(source, target, choices, forms, observer);
  } catch (error) {
    const [commonest] = [...Map.groupBy(target.dataset.table.columns, firstForm)].sort(
      (a, b) => b[1].length - a[1].length,
    );
    if (!(error instanceof InputError) || error.problem.question?.choice !== 'values' || target.known.main.length === 0)
      throw error;
    const series = [...forms, ...(choices.series ?? [])];
    return {
      ...readUpdateFile(source, target, { ...choices, series, values: commonest[0] }, [], observer),
      isProvisional: true,
    };
  }
}
