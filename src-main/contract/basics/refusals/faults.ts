import * as z from 'zod';
import { closest, counted, quoted } from '../wording';
import { expectationOf, numberText, oneOf } from './expectation';
import type { Unit } from './field-names';
import { bare, locate, optionsFor, type Path, type Spot } from './locate';

type Issue = z.core.$ZodIssue;

/** Replaces zod's default messages, so that a schema's own message can be recognised. */
export const NO_WORDS_OF_ITS_OWN = '?';
const SHOWN_FAULTS = 3;

export interface Fault {
  path: Path;
  name: string;
  /** Such as the strategy that the field belongs to. */
  member?: string;
  /** What follows the name, with numbers as a screen shows them. */
  asShown: string;
  /** The same with numbers as a file or a flag has them. */
  asWritten: string;
}

/** If a value has the shape of some option of a union, report the faults of the nearest option. */
function withinUnions(issue: Issue): Issue[] {
  if (issue.code !== 'invalid_union') return [issue];
  const isInside = ({ path, code }: Issue): boolean => path.length > 0 || code === 'unrecognized_keys';
  const nearest = issue.errors
    .filter((own) => own.every(isInside))
    .sort((a, b) => a.length - b.length)
    .at(0);
  return nearest?.flatMap((inner) => withinUnions({ ...inner, path: [...issue.path, ...inner.path] })) ?? [issue];
}

function unknownKeys(keys: readonly string[], { schema, given }: Spot): string {
  const options = schema ? optionsFor(schema, given) : [];
  const known = options.flatMap((option) => (option instanceof z.ZodObject ? Object.keys(option.shape) : []));
  const each = keys.map((key) => {
    const likely = closest(key, known);
    const help = likely ? `did you mean ${quoted(likely)}?` : `known: ${[...new Set(known)].join(', ') || 'none'}`;
    return `unknown key ${quoted(key)} (${help})`;
  });
  return `: ${each.join(', ')}.`;
}

function lengthNeeded(issue: z.core.$ZodIssueTooBig | z.core.$ZodIssueTooSmall): string {
  const count = (limit: number | bigint): string =>
    issue.origin === 'string' ? counted(Number(limit), 'character') : counted(Number(limit), 'entry', 'entries');
  if (issue.code === 'too_big') return ` must have at most ${count(issue.maximum)}.`;
  return issue.minimum === 1 ? ' must not be empty.' : ` must have at least ${count(issue.minimum)}.`;
}

function mustBe(expected: string, given: unknown, unit?: Unit): string {
  if (given === undefined || given === null) return ` must be given, as ${expected}.`;
  if (typeof given === 'string') return ` must be ${expected}, not ${quoted(given)}.`;
  const isNumber = typeof given === 'number' && Number.isFinite(given);
  return ` must be ${expected}${isNumber ? `, not ${numberText(given, unit)}` : ''}.`;
}

function complaint(issue: Issue, spot: Spot, unit?: Unit): string {
  const { schema, given } = spot;
  if (issue.code === 'unrecognized_keys') return unknownKeys(issue.keys, spot);
  // A number's range is always worded here, since only here is its unit known.
  const isOfRange = issue.code !== 'custom' && schema !== undefined && bare(schema) instanceof z.ZodNumber;
  if (!isOfRange && issue.message !== NO_WORDS_OF_ITS_OWN) return `: ${issue.message}.`;
  if (!isOfRange && (issue.code === 'too_big' || issue.code === 'too_small')) return lengthNeeded(issue);
  if (issue.code === 'invalid_union' && 'options' in issue && issue.options) return mustBe(oneOf(issue.options), given);
  if (issue.code === 'custom' || issue.code === 'invalid_key') return ' is not allowed here.';
  return mustBe(expectationOf(schema, unit, given), given, unit);
}

function faultOf(issue: Issue, spot: Spot): Fault {
  const { name, member, unit, given } = spot;
  const isOutOfRange = issue.code === 'too_big' || issue.code === 'too_small';
  const isLikelyPercent = isOutOfRange && unit === 'percent' && typeof given === 'number' && Math.abs(given) > 1;
  const hint = isLikelyPercent ? ' Write it as a decimal: 0.12 is 12%.' : '';
  const [asShown, asWritten] = [complaint(issue, spot, unit), complaint(issue, spot) + hint];
  const isMemberItself = issue.path.at(-1) === 'name' || (member !== undefined && name === quoted(member));
  return { path: issue.path, name, member: isMemberItself ? undefined : member, asShown, asWritten };
}

/** Misspelt keys come first, since they cause the others. */
export function faultsOf(issues: readonly Issue[], schema: z.core.$ZodType, value: unknown): Fault[] {
  const isMisspelt = ({ code }: Issue): number => Number(code === 'unrecognized_keys');
  return issues
    .flatMap(withinUnions)
    .sort((a, b) => isMisspelt(b) - isMisspelt(a))
    .slice(0, SHOWN_FAULTS)
    .map((issue) => faultOf(issue, locate(schema, value, issue.path)));
}
