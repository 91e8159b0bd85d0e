// A composite's accounts, assets and spread. They are stored beside its returns, so a factsheet keeps those that it was made from.
import { MONTHS_PER_YEAR, monthOfDay, yearOf, type Month } from '../../../contract/basics/calendar';
import type { Column, Table } from '../../../contract/data/dataset';
import type { TableExhibit } from '../../../contract/exhibits/exhibit';
import { sum } from '../../../core/stats/basics/moments';
import { say } from '../../../display/languages/reader';
import { blankNote, row, table } from '../../building/exhibits';
import { figuresOver, within } from './composite-figures';
import type { ShownComposite } from './shown-firm';

const NAMES = ['Number of accounts', 'Assets', 'Spread in the year to date'] as const;
/** With fewer, a client could work out another's value or return. */
const FEWEST_TO_TELL = 3;

/** One row for each month of its record. */
export function sizeColumns(composite: ShownComposite, currency: string): Column[] {
  const months = composite.record.map(({ month }) => month);
  const rows = months.map((month) => {
    const { latest, spread } = figuresOver(
      composite,
      months.filter((each) => yearOf(each) === yearOf(month) && each <= month),
    );
    const assets = sum(latest.map((member) => within(member.months, [month])[0].closing));
    return [
      latest.length,
      latest.length >= FEWEST_TO_TELL ? assets : NaN,
      spread.count >= FEWEST_TO_TELL ? spread.highest - spread.lowest : NaN,
    ];
  });
  return NAMES.map((name, place) => ({
    name,
    kind: 'levels',
    basis: 'total',
    values: Float64Array.from(rows, (values) => values[place]),
    ...(name === 'Assets' && { currency }),
  }));
}

/** By calendar year up to `last`, the latest first. Nothing for a series that was stored without these figures. */
export function sizeTable({ dates, columns }: Table, last: Month, most: number): TableExhibit[] {
  const own = NAMES.flatMap(
    (name) => columns.find((each) => [each.name, ...(each.aliases ?? [])].includes(name)) ?? [],
  );
  if (own.length < NAMES.length) return [];
  const places = [...dates.keys()].filter((place) => monthOfDay(dates[place]) <= last);
  const years = [...Map.groupBy(places, (place) => yearOf(monthOfDay(dates[place])))].reverse().slice(0, most);
  const lines = years.map(([year, all]) =>
    row(
      `${year}${all.length < MONTHS_PER_YEAR ? '*' : ''}`,
      own.map(({ values }) => values[all[all.length - 1]]),
    ),
  );
  return [
    table(
      ['composite-size', say('composite.size'), say('composite.sizeSubtitle', { currency: own[1].currency ?? '' })],
      [
        [say('books.accounts'), 'count'],
        [say('firm.assets'), 'count'],
        { label: say('spread.range'), unit: 'percent', decimals: 2 },
      ],
      lines,
      say('composite.sizeNote'),
      years.some(([, all]) => all.length < MONTHS_PER_YEAR) ? say('calendar.partial') : '',
      blankNote(lines, say('composite.tooSmall')),
    ),
  ];
}
