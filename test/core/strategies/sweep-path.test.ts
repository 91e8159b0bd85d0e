import { expect, test } from 'vitest';
import { parseStudy } from '../../../src-main/contract/study/study';
import { seededRandom } from '../../../src-main/core/stats/random';
import { StudyData } from '../../../src-main/core/study/study-data';
import { StudyRun } from '../../../src-main/core/study/study-run';
import { readDataset } from '../../../src-main/import/read-dataset';
import { isoDay } from '../../../src-main/contract/basics/calendar';
import { weekdays } from '../../support/data';
import { garchReturns } from '../../support/samples';

const DAYS = weekdays('2010-01-14', '2016-06-15');
const RETURNS = garchReturns(DAYS.length, 3);
// The fund has no returns in the summer of 2013, and cash ends a year early.
const ROWS = DAYS.map(isoDay).map((date, row) =>
  [date, date > '2013-06' && date < '2013-09' ? '' : RETURNS[row], date < '2015-07' ? 0.0001 : ''].join(),
);
const { dataset } = readDataset([{ name: 'd.csv', bytes: Buffer.from(['Date,Fund,RF', ...ROWS].join('\n')) }], {
  values: 'returns',
});

test("a sweep's short cut gives the same bits as the full backtest, whatever the settings", () => {
  const { uniform } = seededRandom(11);
  const oneOf = (...choices) => choices[Math.floor(uniform() * choices.length)];
  for (let turn = 0; turn < 150; turn++) {
    const strategy = {
      name: 'Managed',
      type: 'managed',
      of: oneOf('d/Fund', 'Geared'),
      forecast: oneOf({ type: 'realized-month' }, { type: 'rolling', days: 63 }, { type: 'rolling-months', months: 6 }),
      power: oneOf(1, 2),
      scale: oneOf(
        { type: 'target', volatility: 0.15 },
        { type: 'match-expanding', minMonths: 12 },
        { type: 'match-in-sample' },
      ),
      maxExposure: oneOf(undefined, 1, 1.5),
      minExposure: oneOf(undefined, 0.5),
      costBps: oneOf(undefined, 25),
      feeBps: oneOf(undefined, 50),
      borrowSpreadBps: oneOf(undefined, 80),
      rebalanceMonths: oneOf(undefined, undefined, 3),
    };
    const period = oneOf({}, { from: '2012-03', to: '2014-10' });
    const strategies = [{ name: 'Geared', type: 'blend', of: ['d/Fund'], weights: [1.2] }, strategy];
    const study = parseStudy(
      JSON.parse(
        JSON.stringify({
          format: 1,
          data: { d: { file: 'd.csv' } },
          riskFree: oneOf(undefined, 'd/RF'),
          ...period,
          strategies,
        }),
      ),
    );
    const run = new StudyRun(study, new StudyData(study, () => ({ id: 'd', dataset })));
    const { months, total, excess } = run.result('Managed');
    expect(run.track(study.strategies[1]), JSON.stringify(study)).toMatchObject({ months, total, excess });
  }
});
