/** Longer than any text that a user would type, so it must be a logo or a font. */
const FILE_IN_BASE64 = /^[A-Za-z0-9+/=]{300,}$/;

/** Every text in a JSON value. Keys are included only if they are references, since no other key can hold a name. */
export function textsIn(value: unknown): string[] {
  if (typeof value === 'string') return FILE_IN_BASE64.test(value) ? [] : [value];
  if (typeof value !== 'object' || value === null) return [];
  return [...Object.keys(value).filter((key) => key.includes('/')), ...Object.values(value).flatMap(textsIn)];
}
