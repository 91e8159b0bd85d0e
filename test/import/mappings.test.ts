import { expect, test } from 'vitest';
import { mappingOf } from '../../src-main/contract/data/mapping';
import { readDataset } from '../../src-main/import/read-dataset';
import { problem, read } from '../support/data';
import { growths, lines, oneSeries } from '../support/files';
import { near } from '../support/samples';

const CODED = lines(
  'Report,2024-04-15,page 1',
  'Day,7001,7002',
  '2020-06-30,999,999',
  ...['2024-01-31,100,50', '2024-02-29,110,51', '2024-03-31,121,55'],
);

test('the header row and the first row of data can be chosen, together or apart', () => {
  expect(growths(read(CODED, { headerRow: 2, firstRow: 4 }))).toEqual(near({ 7001: 1.21, 7002: 1.1 }));
  expect(growths(read(CODED, { firstRow: 4 }))).toEqual(near({ 7001: 1.21, 7002: 1.1 }));
  expect(read(CODED, { headerRow: 2 }).series[0].growth).toBeCloseTo(121 / 999);
  expect(problem(() => read(CODED, { firstRow: 40 })).message).toMatch(/row 40: the file has \d rows/);
  expect(problem(() => read(CODED, { headerRow: 4, firstRow: 2 })).message).toMatch(/not below the header/);
});

function insightOf(file, choices = {}) {
  const insights = [];
  readDataset([{ name: 'file.csv', bytes: Buffer.from(file) }], choices, { onFile: (each) => insights.push(each) });
  return insights[0];
}

const STATEMENT = lines(
  'Kirje',
  'Päivä,Laji,Liike,Yhteensä',
  '2024-01-31,Tila,,1000',
  '2024-02-29,Lahja,100,1200',
  '2024-03-31,Tila,,1320',
);
const CHOICES = {
  headerRow: 2,
  roles: [
    { column: 2, role: 'flow-kind' },
    { column: 3, role: 'flow' },
  ],
  types: [{ label: 'Lahja', type: 'deposit' }],
};

test('every column and label is accounted for', () => {
  const { columns, labels, detections } = insightOf(STATEMENT, CHOICES);
  expect(columns.map(({ role }) => role)).toEqual(['date', 'flow-kind', 'flow', 'value']);
  expect(columns.every(({ why }) => why !== '')).toBe(true);
  expect(labels).toEqual([{ label: 'Lahja', type: 'deposit', count: 1 }]);
  expect(detections).toContainEqual(expect.objectContaining({ choice: 'kind', value: 'statement' }));
});

test('a mapping follows its headings to other rows and columns, and says so if they are gone', () => {
  const { choices } = mappingOf('Bank', CHOICES, insightOf(STATEMENT, CHOICES).header);
  const next = lines(
    ...['Kirje', 'Uusi', ''],
    'Päivä,Yhteensä,Liike,Laji',
    '2024-03-31,1320,,Tila',
    '2024-04-30,1552,100,Lahja',
  );
  expect(read(next, choices)).toMatchObject(oneSeries(1.1));
  expect(problem(() => read(next.replace('Liike', 'Muu'), choices)).message).toMatch(/"Liike" in its header/);
  expect(problem(() => read(CODED, choices)).message).toMatch(/The mapping is for a file with "Päivä"/);
});
