import { InputError } from '$contract/basics/errors';
import { Refusal } from '$contract/basics/refusals/refusal';
import { parseWith, type z } from '$contract/basics/schema';

/** Settings on show that fields write to, with the schema that they must fit. */
interface Guard {
  schema: z.ZodType;
  read: () => object | null | undefined;
}

// eslint-disable-next-line svelte/prefer-svelte-reactivity -- nothing is drawn from it
const guards = new Set<Guard>();

/** For as long as the calling component is shown, a field refuses whatever would make these settings break their schema. */
export function guardTyping(schema: Guard['schema'], read: Guard['read']): void {
  $effect(() => {
    const guard = { schema, read };
    guards.add(guard);
    return () => void guards.delete(guard);
  });
}

function faultsIn(schema: Guard['schema'], json: string): string[] {
  try {
    parseWith(schema, JSON.parse(json), '');
    return [];
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    return error.faults.map(({ name, asShown }) => name + asShown);
  }
}

function isObject(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null;
}

/** Restores the values in place. Replacing the object would remove the field that edits it, and lose its text. */
function putBack(changed: unknown, earlier: unknown): void {
  if (!isObject(changed) || !isObject(earlier)) return;
  if (Array.isArray(changed) && Array.isArray(earlier)) changed.length = earlier.length;
  for (const key of Object.keys(changed)) if (!Object.hasOwn(earlier, key)) delete changed[key];
  for (const [key, value] of Object.entries(earlier)) {
    const now = changed[key];
    if (isObject(now) && isObject(value) && Array.isArray(now) === Array.isArray(value)) putBack(now, value);
    else changed[key] = value;
  }
}

/**
 * Makes a change, and takes it back and throws if it gives any settings a fault that they did not have.
 * Both happen before any effect runs, so a refused value is never stored or calculated with.
 */
export function guarded<Value>(change: () => Value): Value {
  const jsonOf = ({ read }: Guard): string => JSON.stringify(read() ?? null);
  const watched = Array.from(guards, (guard) => ({ guard, before: jsonOf(guard) }));
  const result = change();
  const faults = watched.flatMap(({ guard, before }) => {
    const after = jsonOf(guard);
    const found = after === before ? [] : faultsIn(guard.schema, after);
    const known = found.length > 0 ? faultsIn(guard.schema, before) : [];
    return found.filter((fault) => !known.includes(fault));
  });
  if (faults.length === 0) return result;
  for (const { guard, before } of watched) if (jsonOf(guard) !== before) putBack(guard.read(), JSON.parse(before));
  throw new InputError(faults[0], '');
}
