import { expect, test } from 'vitest';
import { isoDay } from '../../../src-main/contract/basics/calendar';
import { problem, read } from '../../support/data';
import { lines, smallFile } from '../../support/files';

test.for([
  ['31.01.2023', '28.02.2023', '31.03.2023'],
  ['1/31/23', '2/28/23', '3/31/23'],
  ['31 janv. 2023', '28 févr. 2023', '31 mars 2023'],
  ['31. Januar 2023', '28. Februar 2023', '31. März 2023'],
  ['31-ene-2023', '28-feb-2023', '31-mar-2023'],
  ['Jan 2023', 'Feb 2023', 'Mar 2023'],
  ['202301', '202302', '202303'],
  ['44957', '44985', '45016'],
  ['2023-01-31T00:00:00+09:00', '2023-02-28T00:00:00+09:00', '2023-03-31T23:30:00-08:00'],
])('%s', (dates) => {
  const { dataset } = read(lines('Date;Price', ...dates.map((date, index) => `${date};${100 + index}`)));
  expect(Array.from(dataset.table.dates, isoDay)).toEqual(['2023-01-31', '2023-02-28', '2023-03-31']);
});

test('dates as year and month columns', () => {
  expect(read(lines('Year,Month,NAV', '2022,12,100', '2023,1,101', '2023,2,103')).series).toMatchObject([
    { first: '2023-01', last: '2023-02' },
  ]);
});

test('dates whose order is unclear are asked about', () => {
  expect(problem(() => read(smallFile('day_or_month.csv'))).question.choice).toBe('dates');
  expect(read(smallFile('day_or_month.csv'), { dates: 'dmy' }).series[0].last).toMatch(/^2023-07/);
});

test('dates with two values are asked about', () => {
  expect(problem(() => read(smallFile('conflicting_dates.csv')))).toMatchObject({
    message: expect.stringContaining('2023-02-14'),
    question: { choice: 'duplicates' },
  });
});
