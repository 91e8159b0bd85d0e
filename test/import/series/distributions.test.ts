import { expect, test } from 'vitest';
import { read } from '../../support/data';
import { lines } from '../../support/files';
import { near } from '../../support/samples';

test('distributions are reinvested', () => {
  const { series, notes } = read(
    lines('Date,NAV,Distribution', '2023-01-31,10,', '2023-02-28,9.5,0.5', '2023-03-31,10.45,'),
  );
  expect(series.map(({ growth }) => growth)).toEqual(near([1.1]));
  expect(notes.join()).toMatch(/reinvested/);
});
