import { expect, test } from 'vitest';
import { MONTH_NAMES } from '../../../src-main/contract/basics/calendar';
import { problem, read } from '../../support/data';
import { lines } from '../../support/files';

const APRIL_ON = [...MONTH_NAMES.slice(3), ...MONTH_NAMES.slice(0, 3)];
const FIGURES = APRIL_ON.map((_, index) => `${index - 4}%`);
const grid = (corner, years, months = APRIL_ON) =>
  lines([corner, ...months].join(), ...years.map((year) => [year, ...FIGURES].join()));
const APRIL_2020_TO_MARCH_2022 = {
  series: [{ first: '2020-04', last: '2022-03', count: 24 }],
  values: { 0: -0.04, 11: 0.07 },
};
const readGrid = (file, choices) => ((found) => ({ ...found, values: { ...found.values } }))(read(file, choices));

test.for([
  ['Year ended 31 March', [2021, 2022]],
  ['Year beginning April', [2020, 2021]],
  ['Financial year', [2022, 2021]],
  ['', ['FY21', 'FY22']],
  ['Year', ['2020/21', '2021/22']],
  ['Year ending March', ['2020-2021', '2021-2022']],
  ['Year', ['FY 2020-21', 'FY 2021-22'], [...'AMJJASONDJFM']],
  ['Geschäftsjahr bis März', [2021, 2022], 'Apr Mai Jun Jul Aug Sep Okt Nov Dez Jan Feb Mär'.split(' ')],
  ['年度', [2020, 2021], [4, 5, 6, 7, 8, 9, 10, 11, 12, 1, 2, 3].map((month) => `${month}月`)],
])('years from April, headed "%s" and named %s', ([corner, years, months]) => {
  expect(readGrid(grid(corner, years, months))).toMatchObject(APRIL_2020_TO_MARCH_2022);
});

test('a grid may have its years across', () => {
  const file = lines(
    'Month,2020/21,2021/22',
    ...APRIL_ON.map((month, index) => [month, FIGURES[index], FIGURES[index]].join()),
  );
  expect(readGrid(file)).toMatchObject(APRIL_2020_TO_MARCH_2022);
});

test('bare years are asked about', () => {
  const file = grid('Year', [2020, 2021]);
  expect(problem(() => read(file)).question).toMatchObject({
    choice: 'years',
    options: [{ label: '2020 is Apr 2019 to Mar 2020' }, {}],
  });
  expect(readGrid(file, { years: 'starts' })).toMatchObject(APRIL_2020_TO_MARCH_2022);
});

test('months that run backwards are a calendar year', () => {
  expect(read(grid('Year', [2021], MONTH_NAMES.toReversed())).series).toMatchObject([
    { first: '2021-01', last: '2021-12' },
  ]);
});
