import { expect, test } from 'vitest';
import { findColumn } from '../../../src-main/core/series/columns';
import { read } from '../../support/data';
import { lines } from '../../support/files';

test.for([
  [
    [',Nordic,Global', ',Small Cap,High Yield', 'Date,Equity,Bond'],
    ['Nordic Small Cap Equity', 'Global High Yield Bond'],
  ],
  [
    ['Datum,Aktien,Renten', ',Europa,Welt'],
    ['Aktien Europa', 'Renten Welt'],
  ],
  [
    [',,Emerging', ',World,Markets', 'Date,Equity,Debt'],
    ['World Equity', 'Emerging Markets Debt'],
  ],
  [
    [',MSCI,FTSE', 'Date,World,All-Share'],
    ['MSCI World', 'FTSE All-Share'],
  ],
  [
    [',Nordic,Nordic', ',Equity,Bond', 'Date,Fund,Fund'],
    ['Nordic Equity Fund', 'Nordic Bond Fund'],
  ],
  [
    [',Norsk,Global', 'Dato,Aksje,Rente', ',NOK,NOK'],
    ['Norsk Aksje', 'Global Rente'],
  ],
  [
    [',Month-end prices,', 'Date,Alpha,Beta'],
    ['Alpha', 'Beta'],
  ],
  [
    [',LU0000000001,LU0000000002', 'Date,Alpha,Beta'],
    ['Alpha', 'Beta'],
  ],
  [
    ['Category,Equity,Bond', 'Date,Alpha,Beta'],
    ['Alpha', 'Beta'],
  ],
])('%j', ([header, names]) => {
  const { columns } = read(lines(...header, '2024-01-31,100,50', '2024-02-29,101,51', '2024-03-31,103,50'));
  expect(columns.map(({ name }) => name)).toEqual(names);
});

test('the last part of a name still finds its series', () => {
  const { dataset } = read(lines(',Nordic,Global', 'Date,Equity,Bond', '2024-01-31,100,50', '2024-02-29,101,51'));
  expect(findColumn(dataset.table, 'Bond').name).toBe('Global Bond');
});
