import { InputError } from '../../contract/basics/errors';
import { quoted } from '../../contract/basics/wording';
import { isDistributionRole } from '../../contract/data/import-choices';
import { sampleIndices, textAt } from '../cells/grid';
import { roleOptions } from '../questions';
import { isNumberText, withoutZeroDecimals } from '../values/numbers';
import { currencyNamed, isCurrencyCode, namesCurrency, pairUnder, type CurrencyPair } from '../vocabulary/currencies';
import { mentionsDistribution } from '../vocabulary/fields';
import type { RawSeries } from './raw-series';
import type { TablePlan } from './read-cells';
import { columnsWith } from './roles/candidates';

/** The codes for percent that statistical offices and central banks share. */
const PERCENT_CODE = /^(PC|PCPA|PT|PA|PC_PA)$/;
/** A change of currency or unit is permanent, so a few rows spread from first to last will show it. */
const ROWS_JUDGED = 12;

/** What a column says on all of one series' rows, which are at `places`. If it says two things, the user is asked. */
function steadyText(
  { grid, rows, headers }: TablePlan,
  column: number,
  places: readonly number[],
  name: string,
): string {
  const textOn = (place: number): string => textAt(grid, rows[place], column);
  const judged =
    places.length > 100 * ROWS_JUDGED
      ? sampleIndices(places.length, ROWS_JUDGED).map((index) => places[index])
      : places;
  const filled = judged.filter((place) => textOn(place) !== '');
  const first = filled.length > 0 ? textOn(filled[0]) : '';
  const differs = (place: number): boolean => !['', first].includes(textOn(place));
  const changed = filled.some(differs) ? places.find(differs) : undefined;
  if (changed === undefined) return first;
  throw new InputError(
    `${quoted(headers.columns[column].label)} of ${quoted(name)} changes from ${first} to ${textOn(changed)} at ${grid.place(rows[changed])}, so its figures cannot be one history.`,
    'Say how to read them.',
    roleOptions(column, ['id', 'ignore'], { id: 'A series for each', ignore: 'Only the label changed: one series' }),
  );
}

/** Adds what the columns that describe the rows say of the series on those at `places`: its currency, its unit and its title. */
export function withRowFacts(series: RawSeries, plan: TablePlan, places: readonly number[]): RawSeries {
  const { grid, rows, roles, headers } = plan;
  const labelOf = (column: number): string => headers.columns[column].label;
  const firstText = (column: number): string => (column < 0 ? '' : textAt(grid, rows[places[0]], column));
  const steady = (column: number | undefined): string =>
    column === undefined ? '' : steadyText(plan, column, places, series.name);

  const { own = [], paid = [] } = Object.groupBy(columnsWith(roles, 'currency'), (column) =>
    mentionsDistribution(labelOf(column)) ? 'paid' : 'own',
  );
  const naming = columnsWith(roles, 'id').find(
    (column) => namesCurrency(labelOf(column)) || isCurrencyCode(firstText(column)),
  );
  // A fund's base currency is not that of its share class.
  const stated =
    steady(own.find((column) => own.length === 1 || !/bas/i.test(labelOf(column)))) || firstText(naming ?? -1);
  const paidIn = currencyNamed(steady(paid.at(0)));
  const units = columnsWith(roles, 'unit').map((column) => ({ column, text: withoutZeroDecimals(steady(column)) }));
  const unit = units.find(({ text }) => !isNumberText(text))?.text.replace(PERCENT_CODE, '%') ?? '';
  const scale = units.find(({ text }) => isNumberText(text));
  const per = !scale ? 1 : /mult/i.test(labelOf(scale.column)) ? 10 ** Number(scale.text) : Number(scale.text);
  const [base, quote] = [roles.indexOf('base-currency'), roles.indexOf('quote-currency')].map(firstText);
  const isOfCurrency = naming !== undefined && columnsWith(roles, 'id').length === 1;
  const headed = isOfCurrency ? pairUnder(series.heading, stated) : undefined;
  const pair: CurrencyPair | undefined = base
    ? { base, quote: quote || undefined, per }
    : scale && !/mult/i.test(labelOf(scale.column)) && stated === series.name
      ? { base: stated, ...headed, per }
      : headed;
  const title = firstText(
    roles.findIndex((role, column) => role !== 'value' && /^(title|subject|indicator|measure)$/i.test(labelOf(column))),
  );
  return {
    ...series,
    pair,
    aliases: pair?.quote && series.name === base + quote ? [...series.aliases, base] : series.aliases,
    description: series.description.includes(title) ? series.description : `${series.description} ${title}`.trim(),
    hints: `${series.hints} ${unit}`.trim(),
    currency: series.currency ?? currencyNamed(stated),
    events: series.events.map((events) =>
      paidIn && isDistributionRole(events.role) ? { ...events, currency: paidIn } : events,
    ),
  };
}
