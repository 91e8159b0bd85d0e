import { MONTH_NAMES, dayOf, isoDay, parseIsoDay } from '../contract/basics/calendar';
import type { CellValue, Drawing, TableExhibit, Unit } from '../contract/exhibits/exhibit';
import { unitOf } from '../display/format';
import { row, table } from '../views/building/exhibits';
import { csvOf } from './csv';

const NUMBER_FORMATS: Record<Unit, string> = {
  percent: '0.00%',
  ratio: '0.00',
  multiple: '0.00"×"',
  count: '#,##0',
  bps: '0.00%',
  number: '0.0000',
};
export const EXCEL_EPOCH = dayOf(1899, 12, 30);
const WRITTEN_DATE = new RegExp(`^(?:(\\d{1,2}) )?(${MONTH_NAMES.join('|')}) (\\d{4})$`);

/** The dates that Ballast writes, as `YYYY-MM-DD` or `YYYY-MM`; else null. */
function isoOf(value: CellValue): string | null {
  if (typeof value !== 'string') return null;
  const [, day, month, year] = WRITTEN_DATE.exec(value) ?? [];
  if (year) return isoDay(dayOf(+year, MONTH_NAMES.indexOf(month) + 1, +(day ?? 1))).slice(0, day ? 10 : 7);
  return /^\d{4}-(0[1-9]|1[0-2])(-\d\d)?$/.test(value) ? value : null;
}

/** Null unless the value is a date that Excel can hold: it has none before 1900. */
export function dateCell(value: CellValue): { t: 'n'; v: number; z: string } | null {
  const iso = isoOf(value);
  return iso && iso > '1900-03'
    ? { t: 'n', v: parseIsoDay(iso) - EXCEL_EPOCH, z: iso.length > 7 ? 'yyyy-mm-dd' : 'mmm yyyy' }
    : null;
}

/** The numbers behind a chart. */
export function tableOfDrawing(exhibit: Drawing): TableExhibit {
  const heading: [string, string, string] = [exhibit.id, exhibit.title, exhibit.subtitle];
  if (exhibit.type === 'chart') {
    const columns = exhibit.series.flatMap(({ name, values, lows }) =>
      lows
        ? [
            { name: 'Band, low', values: lows },
            { name: 'Band, high', values },
          ]
        : { name, values },
    );
    return table(
      heading,
      columns.map(({ name }) => name),
      exhibit.dates.map((date, place) =>
        row(
          date,
          columns.map(({ values }) => values[place]),
          exhibit.unit,
        ),
      ),
    );
  }
  const { x, unit, series } = exhibit;
  const rows = series.flatMap(({ name, points }) =>
    points.map((point) =>
      row(
        name,
        [
          point.label ?? '',
          'categories' in x ? x.categories[Math.round(point.x)].replace('\n', ' ') : point.x,
          point.y,
          point.low,
          point.high,
        ],
        unit,
      ),
    ),
  );
  return table(heading, ['Point', 'categories' in x ? 'Category' : [x.label, x.unit], 'Value', 'Low', 'High'], rows);
}

export function tableAsCsv({ columns, rows }: TableExhibit): Buffer {
  return csvOf([
    ['', ...columns.map(({ label }) => label)],
    ...rows.map(({ label, values }) => [label, ...values].map((value) => isoOf(value) ?? value)),
  ]);
}

/** Numbers and dates are real ones. Text is stored as text, so it is never run as a formula. */
export async function tableAsWorkbook(exhibit: TableExhibit, cautions: readonly string[]): Promise<Buffer> {
  const { utils, write } = await import('@e965/xlsx');
  const cell = (value: CellValue, unit?: Unit): object | null => {
    const date = dateCell(value);
    if (date) return date;
    return value === null
      ? null
      : typeof value === 'string'
        ? { t: 's', v: value }
        : { t: 'n', v: value, z: NUMBER_FORMATS[unit ?? 'ratio'] };
  };
  const { title, subtitle, columns, rows, footnotes } = exhibit;
  const sheet = utils.aoa_to_sheet([
    [title],
    [[subtitle, ...cautions].join('. ')],
    ['', ...columns.map(({ label }) => label)],
    ...rows.map((each) => [
      cell(each.label),
      ...each.values.map((value, column) => cell(value, unitOf(exhibit, each, column))),
    ]),
    [],
    ...footnotes.map((text) => [text]),
  ]);
  sheet['!cols'] = [
    { wch: 34 },
    ...columns.map(({ label }) => ({ wch: Math.min(40, Math.max(12, label.length + 2)) })),
  ];
  return write(utils.book_new(sheet, 'Ballast'), { type: 'buffer', bookType: 'xlsx', compression: true }) as Buffer;
}
