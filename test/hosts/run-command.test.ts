import { afterAll, expect, test } from 'vitest';
import { ballast } from '../support/cli';
import { fileOf, monthEnds, simulatedPrices } from '../support/files';
import { scratchFolder } from '../support/places';

const scratch = scratchFolder();
afterAll(scratch.remove);

scratch.write('prices.csv', fileOf('Date,A,B', monthEnds(40), simulatedPrices(1, 40), simulatedPrices(2, 40)));
const strategies = [{ name: 'Equal', type: 'equal-weight', universe: 'd', costBps: 10 }];
const studyOn = (name, source) => scratch.write(name, { format: 1, data: { d: source }, strategies });
const STUDY = studyOn('study.json', { file: 'prices.csv' });

test('a reader is told that there is no cash rate', () => {
  expect(ballast(['run', STUDY]).stdout).toContain('With no cash rate, Sharpe ratios');
});

test('a data file that is missing is bad input', () => {
  expect(ballast(['run', studyOn('missing.json', { file: 'none.csv' })])).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('There is no file'),
  });
});
