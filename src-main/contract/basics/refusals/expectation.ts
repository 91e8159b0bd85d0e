import * as z from 'zod';
import { quoted, withCommas } from '../wording';
import type { Unit } from './field-names';
import { bare } from './locate';

const BPS_PER_PERCENT = 100;
/** A limit this large only protects the machine, so messages leave it out unless the value comes near it. */
const REMOTE = 1e12;
const FORMATS: Record<string, string> = { date: 'a date, written as YYYY-MM-DD', base64: 'a file, written in base64' };
const KINDS: Record<string, string> = {
  boolean: 'true or false',
  array: 'a list',
  object: 'a set of keys and values',
  record: 'a set of keys and values',
};

/** With a unit, as a screen shows it. Screens take a cost either in percent or in basis points, so both are given. */
export function numberText(value: number, unit?: Unit): string {
  const plain = (number: number): string =>
    withCommas(String(Number.isInteger(number) ? number : Number(number.toPrecision(15))));
  if (unit === 'percent') return `${plain(value * 100)}%`;
  if (unit !== 'bps' || value === 0) return plain(value);
  return `${plain(value / BPS_PER_PERCENT)}% (${plain(value)} bps)`;
}

export function oneOf(values: readonly unknown[]): string {
  const choices = values.map((value) => (typeof value === 'string' ? quoted(value) : String(value)));
  return choices.length < 2 ? choices.join('') : `${choices.slice(0, -1).join(', ')} or ${choices.at(-1)}`;
}

function numberExpected(schema: z.ZodNumber, unit: Unit | undefined, given: unknown): string {
  const { type, minimum, maximum, exclusiveMinimum, exclusiveMaximum } = z.toJSONSchema(schema);
  const isRemote = typeof given === 'number' && Math.abs(given) >= REMOTE;
  const [least, most, above, below] = [minimum, maximum, exclusiveMinimum, exclusiveMaximum].map((limit) =>
    typeof limit === 'number' && (isRemote || Math.abs(limit) < REMOTE) ? numberText(limit, unit) : undefined,
  );
  const kind = type === 'integer' ? 'a whole number' : 'a number';
  if (least && most) return `${kind} from ${least} to ${most}`;
  const limits = [
    least && `of at least ${least}`,
    above && `above ${above}`,
    most && `up to ${most}`,
    below && `below ${below}`,
  ];
  return `${kind} ${limits.filter(Boolean).join(' and ')}`.trim();
}

/** Completes "It must be …" with all that a schema takes, whichever of its checks failed. */
export function expectationOf(wrapped: z.core.$ZodType | undefined, unit?: Unit, given?: unknown): string {
  const schema = wrapped && bare(wrapped);
  if (schema instanceof z.ZodNumber) return numberExpected(schema, unit, given);
  if (schema instanceof z.ZodEnum) return oneOf(schema.options);
  if (schema instanceof z.ZodLiteral) return oneOf([...schema.values]);
  if (schema instanceof z.ZodUnion)
    return [...new Set(schema.options.map((option) => expectationOf(option, unit)))].join(', or ');
  if (schema instanceof z.ZodStringFormat) return FORMATS[schema.def.format] ?? 'text in the right form';
  if (schema instanceof z.ZodString) return 'text';
  return KINDS[schema?._zod.def.type ?? ''] ?? 'a value of the right kind';
}
