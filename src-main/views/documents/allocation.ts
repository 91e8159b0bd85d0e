import type { Item, SharesItem } from '../../contract/documents/client-document';
import type { Holding } from '../../core/series/return-series';
import { sum } from '../../core/stats/basics/moments';
import { row, table } from '../building/exhibits';
import { largestWeights, weightRows } from '../building/weights';
import type { Brief } from './drafting';
import { printedAs } from './exhibit-items';

const LARGEST_LISTED = 10;
const MOST_SLICES = 7;

/**
 * A doughnut if one is wanted and can show it; otherwise bars. Whatever the groups leave short of 1 is cash, or else
 * `rest`.
 */
export function allocationChart(
  { words }: Brief,
  { id, title, subtitle = '', look }: Pick<SharesItem, 'id' | 'title' | 'subtitle' | 'look'>,
  groups: readonly Holding[],
  rest?: string,
): Item {
  const rows = largestWeights(weightRows([groups], undefined, rest), LARGEST_LISTED + 1);
  const weights = table([id, title, subtitle], [words.say('weight')], rows);
  const isRing =
    look === 'doughnut' && rows.length <= MOST_SLICES && rows.every(({ values }) => Number(values[0]) >= 0);
  const slices = rows.map(({ look: own, ...each }, place) => ({ ...each, colour: own === 'quiet' ? null : place }));
  return printedAs(words, weights, isRing ? { look, rows: slices } : { look: 'bars' });
}

/** With `hasCash`, a list that is whole shows what is left in cash. */
export function largestHoldings(
  { words }: Brief,
  holdings: readonly Holding[],
  subtitle: string,
  hasCash: boolean,
): Item {
  const largest = holdings.toSorted((a, b) => Math.abs(b.weight) - Math.abs(a.weight)).slice(0, LARGEST_LISTED);
  const isWhole = hasCash && largest.length === holdings.length;
  const rows = isWhole
    ? largestWeights(weightRows([largest]), LARGEST_LISTED)
    : largest.map(({ name, weight }) => row(name, [weight], 'percent'));
  const title = isWhole ? words.say('holdings.title') : words.say('holdings.largest', { count: largest.length });
  const total = row(words.say('total'), [sum(rows.map(({ values }) => Number(values[0])))], 'percent');
  return printedAs(words, table(['holdings', title, subtitle], [''], rows), { total });
}
