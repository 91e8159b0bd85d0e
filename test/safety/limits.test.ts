import { expect, test } from 'vitest';
import { parseStudy } from '../../src-main/contract/strategies/study';
import { pricesCsv, studyTitled } from '../support/calls';
import { problem, read } from '../support/data';

test.for([
  ['nothing but commas', `Date,NAV\n2020-01-31,1\n${','.repeat(5_000_000)}\n2020-02-29,2`, 3],
  ['a million headings', `Date${';a'.repeat(1_000_000)}\n2020-01-31${';1'.repeat(1_000_000)}`, 1],
  ['line breaks inside its cells', `Date,NAV\n2020-01-31,1\n${`"a\nb"${','.repeat(60_000)}`.repeat(3)}`, 3],
])('a row of %s is refused by its place', ([, text, row]) => {
  expect(problem(() => read(text)).message).toContain(`Row ${row}: This is past the limit of 100,000 columns`);
});

test('a long row of few cells is read', () => {
  expect(read(`${pricesCsv(30)}\nSource: ${'a long note '.repeat(60_000)}`).dataset.table.dates).toHaveLength(30);
});

test('strategies nest 100 deep and no deeper, however many lie side by side', () => {
  const holding = (count, of) => ({
    ...studyTitled('Nested'),
    strategies: Array.from({ length: count }, (_, at) => ({ name: `S${at}`, type: 'hold', of: at ? of(at) : 'd/NAV' })),
  });
  expect(parseStudy(holding(100, (at) => `S${at - 1}`)).strategies).toHaveLength(100);
  expect(parseStudy(holding(5000, () => 'S0')).strategies).toHaveLength(5000);
  expect(problem(() => parseStudy(holding(5000, (at) => `S${at - 1}`))).message).toContain(
    '"S100" is past the limit of 100 strategies',
  );
});
