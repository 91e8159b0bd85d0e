import * as z from 'zod';
import { NO_WORDS_OF_ITS_OWN, faultsOf } from './refusals/faults';
import { Refusal } from './refusals/refusal';

// The renderer's content security policy forbids the code that zod would otherwise generate.
z.config({ jitless: true });

export { z };

/** Checks `value`. What it throws gives each faulty field's own name, and what the field takes. */
export function parseWith<Schema extends z.ZodType>(schema: Schema, value: unknown, remedy: string): z.output<Schema> {
  const parsed = schema.safeParse(value, { error: () => NO_WORDS_OF_ITS_OWN });
  if (parsed.success) return parsed.data;
  throw new Refusal(faultsOf(parsed.error.issues, schema, value), remedy);
}
