import * as z from 'zod';
import { quoted } from '../wording';
import { fieldNamed, type Field } from './field-names';

export type Path = readonly PropertyKey[];

/** The field at a path in a checked value. */
export interface Spot extends Field {
  /** Undefined where no one schema applies. */
  schema?: z.core.$ZodType;
  given: unknown;
  /** The name of the nearest list member that holds the field, such as a strategy. */
  member?: string;
}

function valueUnder(value: unknown, key: PropertyKey): unknown {
  return typeof value === 'object' && value !== null ? (Reflect.get(value, key) as unknown) : undefined;
}

function textUnder(value: unknown, key: string): string | undefined {
  const inner = valueUnder(value, key);
  return typeof inner === 'string' && inner !== '' ? inner : undefined;
}

/** The schema without the wrappers that make it optional or transform its value. */
export function bare(schema: z.core.$ZodType): z.core.$ZodType {
  if (schema instanceof z.ZodPipe) return bare(schema.in);
  if (schema instanceof z.ZodLazy) return bare(schema.unwrap());
  const { def } = schema._zod;
  return 'innerType' in def ? bare(def.innerType as z.core.$ZodType) : schema;
}

/** For a discriminated union, only the option that `value` names. */
export function optionsFor(wrapped: z.core.$ZodType, value: unknown): z.core.$ZodType[] {
  const schema = bare(wrapped);
  if (!(schema instanceof z.ZodUnion)) return [schema];
  const options = schema.options.flatMap((option) => optionsFor(option, value));
  if (!(schema instanceof z.ZodDiscriminatedUnion)) return options;
  const key = schema.def.discriminator;
  return options.filter((option) => {
    const own = schemaUnder(option, key);
    return own && z.safeParse(own, valueUnder(value, key)).success;
  });
}

function schemaUnder(schema: z.core.$ZodType, key: PropertyKey): z.core.$ZodType | undefined {
  if (schema instanceof z.ZodArray) return schema.element;
  if (schema instanceof z.ZodRecord) return schema.valueType;
  if (!(schema instanceof z.ZodObject)) return undefined;
  const shape: z.core.$ZodShape = schema.shape;
  return Object.hasOwn(shape, key) ? shape[String(key)] : undefined;
}

function stepInto(spot: Spot, key: PropertyKey, ownerKey: string | undefined): Spot {
  const options = spot.schema ? optionsFor(spot.schema, spot.given) : [];
  const owner = options.find((option) => schemaUnder(option, key));
  const given = valueUnder(spot.given, key);
  const inner = { ...spot, schema: owner && schemaUnder(owner, key), given };
  const whole = spot.name.toLowerCase();
  if (typeof key === 'number') {
    const own = textUnder(given, 'name');
    return own ? { ...inner, name: quoted(own), member: own } : { ...inner, name: `Entry ${key + 1} of the ${whole}` };
  }
  if (owner instanceof z.ZodRecord) return { ...inner, name: `${quoted(String(key))} in the ${whole}` };
  const owners = [textUnder(spot.given, 'type'), ownerKey].filter((each) => each !== undefined);
  return { ...inner, unit: undefined, ...fieldNamed(String(key), owners) };
}

export function locate(schema: z.core.$ZodType, value: unknown, path: Path): Spot {
  return path.reduce<Spot>(
    (spot, key, depth) =>
      stepInto(
        spot,
        key,
        path.slice(0, depth).findLast((each) => typeof each === 'string'),
      ),
    { name: 'The input', schema, given: value },
  );
}
