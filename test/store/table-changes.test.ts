import * as fc from 'fast-check';
import { expect, onTestFinished, test } from 'vitest';
import { NO_ADJUSTMENTS } from '../../src-main/contract/data/adjustments';
import { outlineOf } from '../../src-main/core/series/summary';
import { openForWriting } from '../../src-main/store/database/database';
import { Library } from '../../src-main/store/library/library';
import { scratchFolder } from '../support/places';

const DAYS = 60;
const number = fc.oneof(fc.double({ min: 0.01, max: 1000, noNaN: true }), fc.constantFrom(NaN, 0, -0, -1));
const place = fc.nat(DAYS - 1);
const edit = fc.oneof(
  fc.record({ type: fc.constant('toggleDay'), day: place }),
  fc.record({ type: fc.constant('set'), column: fc.nat(5), day: place, value: number }),
  fc.record({
    type: fc.constant('rescale'),
    column: fc.nat(5),
    value: fc.double({ min: 0.001, max: 999, noNaN: true }),
  }),
  fc.record({
    type: fc.constantFrom('toggleColumn', 'toggleAccount', 'describe', 'fact', 'reverse'),
    column: fc.nat(5),
  }),
);

/** Gives the dataset after each round of edits. */
function datasetsAfter(rounds) {
  const days = new Set(Array.from({ length: 50 }, (_, day) => day));
  const facts = Array.from({ length: 30 }, (_, row) => [`Fund ${row}`, 'A sector], with "marks" in it']);
  const columns = Array.from({ length: 6 }, (_, at) => ({
    name: `Fund ${at}`,
    isShown: at < 4,
    all: Float64Array.from({ length: DAYS }, (_, day) => (day < at * 3 ? NaN : 100 + at + day / 7)),
  }));
  return [[], ...rounds].map((edits) => {
    for (const { type, day, value, ...chosen } of edits) {
      const column = columns[chosen.column];
      if (type === 'toggleDay') void (days.delete(day) || days.add(day));
      if (type === 'set') column.all[day] = value;
      if (type === 'rescale') column.all = column.all.map((price) => price * value);
      if (type === 'toggleColumn') column.isShown = !column.isShown;
      if (type === 'toggleAccount') column.hasAccount = !column.hasAccount;
      if (type === 'describe') column.aliases = [...(column.aliases ?? []), 'Other},name'];
      if (type === 'fact') facts.splice(chosen.column * 5, 1, ['Changed', String(facts.length)], ['Added', '']);
      if (type === 'reverse') columns.reverse();
    }
    const dates = Int32Array.from(days).sort();
    const shown = columns.flatMap(({ name, isShown, all, hasAccount, aliases }) => {
      const values = Float64Array.from(dates, (day) => all[day]);
      const account = hasAccount ? { values: values.toReversed(), flows: values.map(Math.floor) } : undefined;
      return isShown ? { name, kind: 'prices', basis: 'total', values, aliases, account } : [];
    });
    const attributes = { fields: ['Name', 'Sector'], rows: structuredClone(facts) };
    return { table: { frequency: 'daily', dates, columns: shown }, monthly: null, attributes };
  });
}

test('whatever changes between versions, each opens exactly as it was stored', async () => {
  const scratch = scratchFolder();
  const database = openForWriting(scratch.path('library.sqlite'));
  database.pragma('synchronous = OFF');
  const library = new Library(database);
  onTestFinished(() => (library.close(), scratch.remove()));
  const versionOf = (dataset) => ({
    dataset,
    adjustments: NO_ADJUSTMENTS,
    outline: outlineOf(dataset),
    notes: [],
    summary: '',
  });
  await fc.assert(
    fc.property(fc.array(fc.array(edit, { maxLength: 8 }), { minLength: 1, maxLength: 8 }), (rounds) => {
      const [first, ...later] = datasetsAfter(rounds);
      const id = library.datasets.create({ name: 'Funds', description: '', isSimulated: true }, versionOf(first));
      for (const dataset of later) library.datasets.addVersion(id, versionOf(dataset));
      [first, ...later].forEach((dataset, at) => expect(library.datasets.read(id, at + 1).dataset).toEqual(dataset));
    }),
  );
  const countOf = (condition) => database.prepare(`SELECT count(*) FROM tables WHERE ${condition}`).pluck().get();
  expect(countOf('base_id IS NOT NULL')).toBeGreaterThan(2 * countOf('base_id IS NULL'));
});
