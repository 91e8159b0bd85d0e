/** The facts of the universes in hand, each with the values that it takes. */
export type Facts = ReadonlyMap<string, readonly string[]>;

export function isNumeric(facts: Facts, field: string): boolean {
  const values = (facts.get(field) ?? []).filter((value) => /\d/.test(value));
  return values.length > 0 && values.every((value) => /^[-+]?\d+([.,]\d+)? ?%?$/.test(value));
}
