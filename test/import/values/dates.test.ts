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

test.for([
  '15.01.2024 kl. 16.25.00',
  '15.1.2024 klo 16.25',
  '15.01.2024 um 16:25 Uhr',
  '15.01.24 16.25',
  '15/01/2024 à 16h25',
  '15/01/2024 a las 16:25',
  '15 gennaio 2024 alle 16.25',
  '1/15/2024 4 PM',
  '16:25 15.01.2024',
  '2024-01-15 16.25.00',
  '2024-01-15_16:25',
  '15JAN2024:16:25:00',
  'Mon Jan 15 16:25:00 CET 2024',
  '20240115 16:25',
  '20240115T162500Z',
  '20240115162500',
  '2024/01/15(月)',
  '2024年1月15日 16時25分',
  '2024年01月15日 星期一',
  '2024. 1. 15. 오후 4:25',
  '令和6年1月15日',
  'R6.1.15',
  '民國113年1月15日',
  '113/01/15',
  '15/01/2567',
  '15.01.2024 г.',
  '15 stycznia 2024 r.',
  '15 января 2024 г.',
])('%s is 15 January 2024', (written) => {
  const rows = ['15', '16', '17'].map(
    (day, index) => `${written.replace(/(?<!\d)15|(?<=202401)15/, day)};${100 + index}`,
  );
  expect(Array.from(read(lines('Date;Price', ...rows)).dataset.table.dates, isoDay)).toEqual([
    '2024-01-15',
    '2024-01-16',
    '2024-01-17',
  ]);
});

test('a history runs on from one era into the next', () => {
  const { dataset } = read(
    lines('基準日,基準価額', 'S64.1.6,9000', 'H1.1.9,9100', '平成31年4月26日,10000', '令和元年5月7日,10100'),
    { frequency: 'daily' },
  );
  expect(Array.from(dataset.table.dates, isoDay)).toEqual(['1989-01-06', '1989-01-09', '2019-04-26', '2019-05-07']);
});
