import * as z from 'zod';
import { InputError } from './errors';
import { closest, quoted } from './wording';

// The renderer's content security policy forbids the code that zod would otherwise generate.
z.config({ jitless: true });

export { z };

const SHOWN_ISSUES = 3;

function placeOf(path: PropertyKey[]): string {
  return path
    .map((key) => (typeof key === 'number' ? `[${key}]` : `.${String(key)}`))
    .join('')
    .replace(/^\./, '');
}

function explain(issue: z.core.$ZodRawIssue): string | undefined {
  if (issue.code === 'unrecognized_keys') {
    const known = issue.inst instanceof z.ZodObject ? Object.keys(issue.inst.shape) : [];
    const unknownKeys = issue.keys.map((key) => {
      const likely = closest(key, known);
      return `unknown key ${quoted(key)} (${likely ? `did you mean ${quoted(likely)}?` : `known: ${known.join(', ')}`})`;
    });
    return unknownKeys.join(', ');
  }
  return issue.input === undefined ? 'this is required' : undefined;
}

/** Checks `value`, and names the place of each fault. Misspelt keys come first, since they cause the others. */
export function parseWith<Schema extends z.ZodType>(schema: Schema, value: unknown, remedy: string): z.output<Schema> {
  const parsed = schema.safeParse(value, { error: explain });
  if (parsed.success) return parsed.data;
  const isMisspelt = (issue: z.core.$ZodIssue): number => Number(issue.code === 'unrecognized_keys');
  const faults = parsed.error.issues
    .toSorted((a, b) => isMisspelt(b) - isMisspelt(a))
    .slice(0, SHOWN_ISSUES)
    .map(({ path, message }) => (path.length > 0 ? `at ${placeOf(path)}, ${message}` : message));
  throw new InputError(`${faults.join('; ')}.`, remedy);
}
