import type { TableRow } from '../../contract/exhibits/exhibit';
import type { Holding } from '../../core/series/return-series';
import { sum } from '../../core/stats/basics/moments';
import type { PhraseKey } from '../../display/languages/english';
import { isForClient, reader, say } from '../../display/languages/reader';
import { folded, row } from './exhibits';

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

/** A fact's name, to go into a heading. A client gets the usual ones translated. */
export function fieldWords(field: string): string {
  if (!isForClient()) return field.toLowerCase();
  const key = USUAL_GROUPINGS.find(([pattern]) => pattern.test(field))?.[1];
  return key ? say(key) : field;
}

export function allocationTitle(field: string): string {
  if (!isForClient()) return `Allocation by ${fieldWords(field)}`;
  return USUAL_GROUPINGS.some(([pattern]) => pattern.test(field)) ? fieldWords(field) : say('allocation.by', { field });
}

/** A row for cash, or for what is borrowed. None where each of its `weights` would show as zero. */
export function cashRows(weights: readonly number[], values: readonly number[], label?: string): TableRow[] {
  const least = 0.005 / 10 ** reader().decimals;
  if (weights.every((weight) => Math.abs(weight) < least)) return [];
  const name = label ?? say(weights.every((weight) => weight < least) ? 'borrowed' : 'cash');
  return [{ ...row(name, values, 'percent'), look: 'quiet' }];
}

/** A row for each name, with a weight in each list and the last list's largest first. Then what each has in `cash`. */
export function weightRows(
  lists: readonly (readonly Holding[])[],
  cash = lists.map((list) => 1 - sum(list.map(({ weight }) => weight))),
  cashLabel?: string,
): TableRow[] {
  const byName = lists.map((list) =>
    Map.groupBy(
      list.toSorted((a, b) => b.weight - a.weight),
      ({ name }) => name,
    ),
  );
  const names = new Set(byName.toReversed().flatMap((each) => [...each.keys()]));
  const weightsOf = (name: string): number[] =>
    byName.map((each) => sum((each.get(name) ?? []).map(({ weight }) => weight)));
  return [...Array.from(names, (name) => row(name, weightsOf(name), 'percent')), ...cashRows(cash, cash, cashLabel)];
}

/** The largest weights of the last column, long or short, and the others as one. */
export function largestWeights(rows: readonly TableRow[], most: number): TableRow[] {
  const sizeOf = ({ values }: TableRow): number => Math.abs(Number(values.at(-1)));
  const named = rows.filter(({ look }) => !look).sort((a, b) => sizeOf(b) - sizeOf(a));
  return folded([...named, ...rows.filter(({ look }) => look)], most, sizeOf);
}
