import { MONTHS_PER_YEAR } from '../../contract/basics/calendar';
import { InputError } from '../../contract/basics/errors';
import { quoted } from '../../contract/basics/wording';
import type { Column, Table } from '../../contract/data/dataset';
import { VALUE_FORM_LABELS, type ValueForm } from '../../contract/data/value-forms';
import { isPresent, presentSpan } from '../../core/stats/basics/missing';
import { sampleIndices } from '../cells/grid';
import type { Reading } from '../layout/layouts';
import type { RawSeries } from '../layout/raw-series';
import { AS_FACTS, optionsAmong } from '../questions';
import { readDate, readNumericDate } from '../values/dates';
import { monthNamed } from '../values/month-names';
import { wordsOf } from '../vocabulary/matching';

const SERIES_JUDGED = 10;
const FEWEST_RETURNS = 6;
/** Over a year or more, no investment has kept up a hundredfold rise or fall a year. */
const WILDEST_YEARLY_LOG_GROWTH = Math.log(100);
/** No investment usually moves by half from one month to the next. */
const WILDEST_USUAL_LOG_MOVE = Math.log(1.5);

/** A reading that cannot be right, so that the next likeliest is tried. If none is left, its question is put to the user. */
export class Misreading extends InputError {}

function firstIfMost<Item>(all: readonly Item[], test: (item: Item) => unknown): Item | undefined {
  const sample = sampleIndices(all.length, SERIES_JUDGED).map((index) => all[index]);
  const found = sample.filter(test);
  return found.length > sample.length / 2 ? found[0] : undefined;
}

function isDate(text: string): boolean {
  return Boolean(readDate(text) ?? readNumericDate(text, 'yyyymmdd') ?? readNumericDate(text, 'yyyymm'));
}

/** The month that ends a name such as "Fund Jan" or "fund_m1". */
function monthEnding(name: string): number | undefined {
  const word = wordsOf(name).replace(/.* /, '');
  return /^m(0?[1-9]|1[0-2])$/.test(word) ? Number(word.slice(1)) : monthNamed(word);
}

/** Rejects a layout that gives series named after dates, or series with next to nothing in them. */
export function requireRealSeries(series: readonly RawSeries[], { layout }: Reading): void {
  const rejected = (why: string): Misreading =>
    new Misreading(why, 'Choose the header row and the column of dates, or another layout.', {
      ...AS_FACTS,
      options: [{ value: layout, label: 'Read it so all the same' }, ...AS_FACTS.options],
    });
  const hasOneValue = ({ values }: RawSeries): boolean =>
    values.findIndex(isPresent) === values.findLastIndex(isPresent);
  // A bond's name may end in a date too, but it has a history.
  const dated = firstIfMost(
    series,
    (each) => isDate(hasOneValue(each) ? each.name.replace(/.* /, '') : each.name) || isDate(each.name),
  );
  if (dated) throw rejected(`The series would be named after dates, such as ${quoted(dated.name)}.`);
  const isYearly = series.length > 0 && Math.abs(series[0].days[1] - series[0].days[0]) > 360;
  const months = isYearly ? series.map(({ name }) => monthEnding(name)) : [];
  if (!months.includes(undefined) && new Set(months).size === MONTHS_PER_YEAR)
    throw rejected(`The series would be named after months, such as ${quoted(series[0].name)}.`);
  const filled = series.filter(({ values }) => values.some(isPresent));
  const lone = firstIfMost(filled, hasOneValue);
  if (lone && filled.length > 1 && new Set(filled.flatMap(({ days }) => [...days.subarray(0, 3)])).size > 2)
    throw rejected(`Most series, such as ${quoted(lone.name)}, would have one value and no history.`);
}

/** Of a series' logarithmic moves. It is one plain loop, since every import waits for it. */
function tallyMoves({ kind, values }: Column): Record<'count' | 'wild' | 'total' | 'least' | 'most', number> {
  const tally = { count: 0, wild: 0, total: 0, least: Infinity, most: -Infinity };
  let lastPrice = NaN;
  for (const value of values) {
    const move = kind === 'prices' ? Math.log(value / lastPrice) : Math.log1p(value);
    if (value > 0) lastPrice = value;
    if (!Number.isFinite(move)) continue;
    tally.count++;
    if (Math.abs(move) > WILDEST_USUAL_LOG_MOVE) tally.wild++;
    tally.total += move;
    tally.least = Math.min(tally.least, move);
    tally.most = Math.max(tally.most, move);
  }
  return tally;
}

function absurdityOf(column: Column, { dates, frequency }: Table): string | undefined {
  if (column.kind !== 'prices' && column.kind !== 'returns') return undefined;
  const { count, wild, total, least, most } = tallyMoves(column);
  if (count < FEWEST_RETURNS) return undefined;
  if (frequency !== 'yearly' && wild > count / 2) return 'would move by more than half on most dates';
  const [first, last] = presentSpan(column.values);
  const years = Math.max(1, (dates[last] - dates[first]) / 365);
  // One bad price is a matter for the data checks, and says nothing against the reading.
  const growth = total - least - most;
  if (Math.min(Math.abs(growth), Math.abs(total)) <= WILDEST_YEARLY_LOG_GROWTH * years) return undefined;
  return `would turn 1 into ${Number(Math.exp(total).toPrecision(2))}`;
}

/** Rejects a reading in which most of the series whose kind was guessed grow or move as no investment does. */
export function requireBelievableGrowth(table: Table, guessed: readonly Column[]): void {
  const absurd = firstIfMost(guessed, (column) => absurdityOf(column, table));
  if (!absurd?.source) return;
  const forms = new Set<ValueForm>(['returns-percent', 'returns', 'levels', 'prices', absurd.source.form]);
  throw new Misreading(
    `Read as ${VALUE_FORM_LABELS[absurd.source.form].toLowerCase()}, ${quoted(absurd.name)} ${absurdityOf(absurd, table)}.`,
    'Say what kind of values these are, or what kind of file this is.',
    optionsAmong('values', forms, VALUE_FORM_LABELS),
  );
}
