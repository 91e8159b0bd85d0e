// A schema marks each field that refers to something else. Renaming, "what uses this?", erasing and sharing all read these marks.
import { z } from './schema';

/** The kinds of item that others refer to by their ids. */
export type ReferredKind =
  | 'dataset'
  | 'study'
  | 'client'
  | 'portfolio'
  | 'benchmark'
  | 'universe'
  | 'liveRecord'
  | 'clientAccount'
  | 'composite'
  | 'mandate'
  | 'documentTemplate';

/**
 * Where a series that is named without its dataset is looked for: in the `dataset` beside the name, in the universe of the
 * strategy around it, or in the universes that are being compared.
 */
export type SeriesPlace = 'dataset' | 'universe' | 'comparison';

export type Mark =
  /** With `isOwner`, whatever has this field belongs to that item, and is erased with it. */
  | { is: 'id'; of: ReferredKind; isOwner?: boolean }
  /** The name that a study's `data` gives to a dataset, at the place where it is given. */
  | { is: 'data-key' }
  /** A name from the study's `data`, or the name of one of the study's own universes. */
  | { is: 'dataset' }
  /** `dataset/Column`, or the name of an earlier strategy. */
  | { is: 'reference' }
  | { is: 'series'; in: SeriesPlace }
  /** Typed lines, each of which starts with the name of a series of the study. */
  | { is: 'holdings' }
  /** A strategy's name within its own study. */
  | { is: 'strategy' }
  /** A strategy's name from outside, beside its study or that study's id. */
  | { is: 'chosen-strategy' };

type Schema = z.core.$ZodType;
export type Fields = Readonly<Record<string, unknown>>;

/** Returns the new value of a marked field. `holders` are the original objects around it, the outermost first. */
export type Replace = (found: string | number, mark: Mark, holders: readonly Fields[]) => string | number;

const MARKS = new WeakMap<Schema, Mark>();

/** A marked copy of a schema of text or of a number. Add any checks first, since they make another copy. */
export function marked<Leaf extends z.ZodType>(schema: Leaf, mark: Mark): Leaf {
  const copy = schema.clone();
  MARKS.set(copy, mark);
  return copy;
}

export function idOf(kind: ReferredKind): z.ZodInt {
  return marked(z.int().min(1), { is: 'id', of: kind });
}

export function ownerIdOf(kind: ReferredKind): z.ZodInt {
  return marked(z.int().min(1), { is: 'id', of: kind, isOwner: true });
}

function isFields(value: unknown): value is Fields {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

function definitionOf(schema: Schema): z.core.$ZodTypes['_zod']['def'] {
  return (schema as z.core.$ZodTypes)._zod.def;
}

/** Checks only the shape of the value, so that a draft which is not yet valid can be read too. */
function fits(option: Schema, value: unknown, discriminator?: string): boolean {
  const definition = definitionOf(option);
  if (definition.type === 'array') return Array.isArray(value);
  if (definition.type !== 'object' || !isFields(value)) return false;
  if (discriminator) return definition.shape[discriminator]._zod.values?.has(value[discriminator] as string) ?? false;
  return Object.entries(definition.shape).every(([key, field]) => key in value || field._zod.optin === 'optional');
}

function mapped(schema: Schema, value: unknown, replace: Replace, holders: readonly Fields[]): unknown {
  const mark = MARKS.get(schema);
  if (mark) return typeof value === 'string' || typeof value === 'number' ? replace(value, mark, holders) : value;
  const definition = definitionOf(schema);
  if ('innerType' in definition) return mapped(definition.innerType, value, replace, holders);
  if (definition.type === 'array' && Array.isArray(value))
    return value.map((item) => mapped(definition.element, item, replace, holders));
  if (definition.type === 'union') {
    const { discriminator } = definition as Partial<z.core.$ZodDiscriminatedUnionDef>;
    const option = definition.options.find((each) => fits(each, value, discriminator));
    return option ? mapped(option, value, replace, holders) : value;
  }
  if (!isFields(value)) return value;
  if (definition.type === 'record')
    return Object.fromEntries(
      Object.entries(value).map(([key, inner]) => [
        mapped(definition.keyType, key, replace, holders),
        mapped(definition.valueType, inner, replace, holders),
      ]),
    );
  if (definition.type !== 'object') return value;
  const around = [...holders, value];
  return Object.fromEntries(
    Object.entries(value).map(([key, inner]) => [
      key,
      Object.hasOwn(definition.shape, key) ? mapped(definition.shape[key], inner, replace, around) : inner,
    ]),
  );
}

/** A copy of a value of this schema, in which every marked field has passed through `replace`. */
export function mapMarked<Value>(schema: Schema, value: Value, replace: Replace): Value {
  return mapped(schema, value, replace, []) as Value;
}

/** A copy in which every id has passed through `replace`. */
export function mapIds<Value>(
  schema: Schema,
  value: Value,
  replace: (kind: ReferredKind, id: number) => number,
): Value {
  return mapMarked(schema, value, (found, mark) => (mark.is === 'id' ? replace(mark.of, Number(found)) : found));
}

/** The ids of one kind in any of the values. */
export function idsIn(schema: Schema, values: readonly object[], wanted: ReferredKind): number[] {
  const ids = new Set<number>();
  for (const value of values) mapIds(schema, value, (kind, id) => (kind === wanted && ids.add(id), id));
  return [...ids];
}

export interface SchemaLeaf {
  /** The keys that lead to it. A record's own keys add `keys`. */
  path: string[];
  type: string;
  mark: Mark | undefined;
}

/** Every field of a schema that holds no others, with its mark if it has one. */
export function leavesOf(schema: Schema, path: string[] = []): SchemaLeaf[] {
  const definition = definitionOf(schema);
  if ('innerType' in definition) return leavesOf(definition.innerType, path);
  if (definition.type === 'array') return leavesOf(definition.element, path);
  if (definition.type === 'union') return definition.options.flatMap((option) => leavesOf(option, path));
  if (definition.type === 'record')
    return [...leavesOf(definition.keyType, [...path, 'keys']), ...leavesOf(definition.valueType, path)];
  if (definition.type === 'object')
    return Object.entries(definition.shape).flatMap(([key, field]) => leavesOf(field, [...path, key]));
  return [{ path, type: definition.type, mark: MARKS.get(schema) }];
}
