import { expect, test } from 'vitest';
import { expectationOf } from '../../src-main/contract/basics/refusals/expectation';
import { FIELD_NAMES, fieldNamed } from '../../src-main/contract/basics/refusals/field-names';
import { bare } from '../../src-main/contract/basics/refusals/locate';
import { z } from '../../src-main/contract/basics/schema';

const MODULES = import.meta.glob('../../src-main/contract/**/*.ts', { eager: true });
const JARGON = /\b(bps|min|max|num|pct|ref|idx|lambda|config|params?|opts)\b|[_\d]/i;
const ONLY_LITTLE_WORDS = /^((as|at|by|for|from|in|into|of|on|to|until|where) ?)+$/i;

/** Every key of every object in these schemas, at any depth, with the owners that its name may depend on. */
function fieldsOf(schemas) {
  const fields = [];
  const seen = new Map();
  function visit(wrapped, ownerKey) {
    const schema = bare(wrapped);
    if (seen.get(schema)?.includes(ownerKey)) return;
    seen.set(schema, [...(seen.get(schema) ?? []), ownerKey]);
    const { shape = {}, element, valueType, options = [] } = schema.def;
    for (const inner of [element, valueType, ...options]) if (inner) visit(inner, ownerKey);
    const owners = [shape.type?.def.values?.[0], ownerKey].filter(Boolean);
    for (const [key, inner] of Object.entries(shape)) {
      fields.push({ key, owners, schema: bare(inner), ...fieldNamed(key, owners) });
      visit(inner, key);
    }
  }
  for (const schema of schemas) visit(schema);
  return fields;
}

const keysOf = ({ key, owners }) => [key, ...owners.map((owner) => `${owner}.${key}`)];

function unplain(fields) {
  const isListed = (field) => keysOf(field).some((key) => key in FIELD_NAMES);
  const faulty = fields.filter((field) => {
    const { key, name, unit, schema } = field;
    if (JARGON.test(name) || ONLY_LITTLE_WORDS.test(name)) return true;
    if (key.endsWith('Bps') && unit !== 'bps') return true;
    // A fraction may be shown in percent, which only the list can say.
    return schema instanceof z.ZodNumber && !schema.isInt && !isListed(field);
  });
  return [...new Set(faulty.map(({ key }) => key))];
}

// Tables of schemas, such as that of the calls, count too.
const EXPORTED = Object.values(MODULES)
  .flatMap(Object.values)
  .flatMap((value) => (value?.constructor === Object ? Object.values(value) : [value]));
const FIELDS = fieldsOf(EXPORTED.filter((value) => value instanceof z.ZodType));

test('every field of the contract has a name in plain words; list any that has none in field-names.ts', () => {
  expect(FIELDS.map(({ name }) => name)).toEqual(expect.arrayContaining(['Worth', 'Memory', 'Share class']));
  expect(unplain(FIELDS)).toEqual([]);
});

test('an abbreviation, a bare preposition and a fraction with no known unit are not plain', () => {
  const added = z.object({ maxLoss: z.int(), at: z.string(), taxBps: z.int(), haircut: z.number(), note: z.string() });
  expect(unplain(fieldsOf([z.object({ list: z.array(added).optional() })]))).toEqual([
    'maxLoss',
    'at',
    'taxBps',
    'haircut',
  ]);
});

test('no name is kept for a field that is gone', () => {
  const inUse = new Set(FIELDS.flatMap(keysOf));
  expect(Object.keys(FIELD_NAMES).filter((key) => !inUse.has(key))).toEqual([]);
});

test('what every field takes can be said', () => {
  const typed = FIELDS.filter(({ schema }) => !['custom', 'unknown'].includes(schema.def.type));
  expect(typed.filter(({ schema }) => /the right/.test(expectationOf(schema))).map(({ key }) => key)).toEqual([]);
});
