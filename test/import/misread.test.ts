import { readFileSync, readdirSync } from 'node:fs';
import { expect, test } from 'vitest';
import { problem, read, run } from '../support/data';
import { fixture } from '../support/places';

const readFixture = (path, choices = {}) => read(readFileSync(fixture(path)), choices, path.replace(/.*\//, ''));
const jsonOf = (name) => JSON.parse(readFileSync(fixture(`misread/${name}`), 'utf8'));

test.for(jsonOf('files.import.json'))('$file', ({ file, refusal, frequency, seriesCount, series }) => {
  const path = `misread/${file}`;
  if (refusal) {
    const refused = problem(() => readFixture(path));
    expect(refused.message).toMatch(new RegExp(refusal));
    expect(refused.question.options).toHaveLength(2);
    return;
  }
  const found = readFixture(path);
  const { growth, ...rest } = series;
  expect(found.series.find(({ name }) => name === (series.name ?? name))).toMatchObject({
    ...rest,
    ...(growth && { growth: expect.closeTo(growth, 6) }),
  });
  expect(found.frequency).toBe(frequency ?? found.frequency);
  expect(found.series).toHaveLength(seriesCount ?? found.series.length);
});

test('a file that says which way its rates run beats the base that the study gives', () => {
  const { data, strategies, currency, rates } = jsonOf('rates.study.json');
  const funds = readFixture(`misread/${data.funds.file}`).dataset;
  for (const column of funds.table.columns) column.currency = data.funds.currency;
  const fx = readFixture(`misread/${data.fx.file}`).dataset;
  const expected = jsonOf('rates.expected.json').values.Fund['stats.cumulative'];
  for (const base of [rates.base, 'USD', 'EUR']) {
    const { stats } = run({ funds, fx }, strategies, { currency, rates: { ...rates, base } });
    expect(stats.cumulative).toBeCloseTo(expected, 6);
  }
});

test.for(readdirSync(fixture('custodians')))('%s is named as what it is, and not read as prices', (file) => {
  const kind = file.includes('positions') ? 'positions' : 'transactions';
  expect(problem(() => readFixture(`custodians/${file}`)).message).toContain(`is a list of ${kind}`);
});
