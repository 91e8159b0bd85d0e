import type { DocumentRow, SharesItem, TableItem } from '../../contract/documents/client-document';
import type { Holding } from '../../core/series/return-series';
import { sum } from '../../core/stats/basics/moments';
import type { PhraseKey } from '../../display/languages/english';
import type { Brief } from './drafting';

const LARGEST_LISTED = 10;
const MOST_SLICES = 7;
/** Under this, a weight shows as 0.0%. */
export const LEAST_WEIGHT = 5e-4;

const USUAL_GROUPINGS: [RegExp, PhraseKey][] = [
  [/asset class/i, 'allocation.class'],
  [/sector/i, 'allocation.sector'],
  [/region|country/i, 'allocation.region'],
  [/^currency$/i, 'allocation.currency'],
  [/category/i, 'allocation.category'],
];

/** The fields worth a chart of their own, the likeliest first. */
export function groupingFields(fields: readonly string[], wanted?: string): string[] {
  const usual = USUAL_GROUPINGS.flatMap(([pattern]) => fields.find((field) => pattern.test(field)) ?? []);
  return [...new Set([...(wanted === undefined ? [] : [wanted]), ...usual])];
}

export function allocationTitle({ words }: Brief, field: string | undefined): string {
  if (field === undefined) return words.say('allocation.title');
  const key = USUAL_GROUPINGS.find(([pattern]) => pattern.test(field))?.[1];
  return key ? words.say(key) : words.say('allocation.by', { field });
}

function cashLabel({ words }: Brief, weights: readonly number[]): string {
  return words.say(weights.every((weight) => weight < LEAST_WEIGHT) ? 'borrowed' : 'cash');
}

/**
 * A row for each name, with a weight in each list: the last list's largest first, then the others as one, then cash.
 * What a list leaves of 1 is `rest`.
 */
export function weightRows(
  brief: Brief,
  lists: readonly (readonly Holding[])[],
  most: number,
  rest?: string,
): DocumentRow[] {
  const { words } = brief;
  const weightsOf = (names: readonly string[]): number[] =>
    lists.map((list) => sum(list.flatMap(({ name, weight }) => (names.includes(name) ? weight : []))));
  const bySize = lists.toReversed().flatMap((list) => list.toSorted((a, b) => Math.abs(b.weight) - Math.abs(a.weight)));
  const names = [...new Set(bySize.map(({ name }) => name))];
  const kept = names.length > most ? names.slice(0, most - 1) : names;
  const row = (label: string, weights: number[]): DocumentRow => ({
    label,
    cells: weights.map((weight) => words.cell(weight, 'percent')),
  });
  const left = weightsOf(names).map((weight) => 1 - weight);
  return [
    ...kept.map((name) => row(name, weightsOf([name]))),
    ...(kept.length < names.length
      ? [row(words.say('others', { count: names.length - kept.length }), weightsOf(names.slice(kept.length)))]
      : []),
    ...(left.some((weight) => Math.abs(weight) >= LEAST_WEIGHT)
      ? [{ ...row(rest ?? cashLabel(brief, left), left), look: 'quiet' as const }]
      : []),
  ];
}

/** A doughnut if one is wanted and can show it; otherwise bars. */
export function allocationChart(
  brief: Brief,
  heading: Pick<SharesItem, 'id' | 'title' | 'subtitle' | 'look'>,
  groups: readonly Holding[],
  rest?: string,
): SharesItem {
  const rows = weightRows(brief, [groups], LARGEST_LISTED + 1, rest);
  const isRing =
    heading.look === 'doughnut' && rows.length <= MOST_SLICES && rows.every(({ cells }) => (cells[0].value ?? 0) >= 0);
  return {
    ...heading,
    type: 'shares',
    look: isRing ? 'doughnut' : 'bars',
    series: [{ name: brief.words.say('weight'), shade: 0 }],
    rows: isRing ? rows.map(({ look, ...row }, place) => ({ ...row, shade: look === 'quiet' ? null : place })) : rows,
  };
}

/** With `hasCash`, a list that is whole shows what is left in cash. */
export function largestHoldings(
  brief: Brief,
  holdings: readonly Holding[],
  subtitle: string,
  hasCash: boolean,
): TableItem {
  const { words } = brief;
  const largest = holdings.toSorted((a, b) => Math.abs(b.weight) - Math.abs(a.weight)).slice(0, LARGEST_LISTED);
  const isWhole = hasCash && largest.length === holdings.length;
  const rows = isWhole
    ? weightRows(brief, [largest], LARGEST_LISTED)
    : largest.map(({ name, weight }) => ({ label: name, cells: [words.cell(weight, 'percent')] }));
  const total = words.cell(sum(rows.map(({ cells }) => cells[0].value ?? 0)), 'percent');
  return {
    type: 'table',
    id: 'holdings',
    title: isWhole ? words.say('holdings.title') : words.say('holdings.largest', { count: largest.length }),
    subtitle,
    columns: [{ label: '' }],
    rows: [...rows, { label: words.say('total'), look: 'total', cells: [total] }],
  };
}
