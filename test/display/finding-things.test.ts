import { expect, test } from 'vitest';
import { searchChoices } from '../../src-main/compose/portfolios/choices';
import { reportNames } from '../../src-main/display/report-names';
import { reportOf } from '../../src-main/display/templates';

test('saved reports of one title are told apart by what differs, or else by a number', () => {
  const review = (portfolioId, more) => ({
    ...reportOf('Ada Lund', 'Review', [{ kind: 'portfolio', portfolioId }]),
    ...more,
  });
  const blank = reportOf('New report', 'Report', []);
  const reports = [review(1), review(2), review(2, { language: 'de' }), blank, blank, reportOf('Oak', 'Factsheet', [])];
  const portfolios = ['Pension', 'Savings'].map((name, place) => ({ id: place + 1, value: { name } }));
  expect([
    ...reportNames(
      reports.map((value, id) => ({ id, value })),
      portfolios,
    ).values(),
  ]).toEqual([
    'Review: Ada Lund (Pension, English)',
    'Review: Ada Lund (Savings, English)',
    'Review: Ada Lund (Savings, German)',
    'Report: New report',
    'Report: New report (2)',
    'Factsheet: Oak',
  ]);
});

test.for([
  ['sorensen', 'Sørensen'],
  ['SØREN', 'Sorensen'],
  ['strasse', 'Straße'],
  ['naering', 'Næring'],
  ['lodz', 'Łódź'],
  ["l'oreal", 'L’Oréal'],
])('a search for %s finds %s', ([typed, name]) => {
  const choices = [name, 'Other'].map((each) => ({ name: each, source: '', codes: [] }));
  expect(searchChoices(choices, typed)).toEqual([choices[0]]);
});

test('a heading of the manual never comes before the thing that it describes', () => {
  const section = { name: 'Backups', source: 'Manual', codes: [], text: 'one each day' };
  const command = { name: 'Backups…', source: 'Command', codes: [] };
  expect(searchChoices([section, command], 'backups')).toEqual([command, section]);
  expect(searchChoices([section, command], 'each day')).toEqual([section]);
});
