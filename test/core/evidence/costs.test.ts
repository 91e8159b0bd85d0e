import { expect, test } from 'vitest';
import { measureCostSensitivity } from '../../../src-main/core/evidence/robustness/costs';
import { MOMENTUM, managedOver, subjectOf } from '../../support/evidence';
import { near } from '../../support/samples';

// The same sort either way round, so that one of them has an alpha to use up.
const SORTS = [MOMENTUM, { ...MOMENTUM, long: 1, short: 4 }];
const HOLDERS = {
  managed: (costBps) => managedOver('Sort', { costBps }),
  blend: (costBps) => ({ type: 'blend', of: ['Sort', 'd/P'], weights: [0.5, 0.5], costBps }),
  hold: () => ({ type: 'hold', of: 'Sort' }),
};
const costsAt = (sort, holder, costBps) =>
  measureCostSensitivity(subjectOf([{ ...sort, costBps }, HOLDERS[holder](costBps)], { benchmark: 'd/P' }));

test.for(Object.keys(HOLDERS))('each level charges every layer of a %s of a sort', (holder) => {
  const { levels } = costsAt(MOMENTUM, holder, 0);
  expect(levels.find(({ costBps }) => costBps === 10).sharpe).toEqual(near(costsAt(MOMENTUM, holder, 10).asSet.sharpe));
});

test.for(Object.keys(HOLDERS))(
  'a %s of a sort, run again with every layer at the break-even cost, has no alpha',
  (holder) => {
    const sort = SORTS.find((each) => costsAt(each, holder, 0).levels[0].alpha > 0);
    const { cost } = costsAt(sort, holder, 0).everyLayer;
    // One layer's break-even cost comes from a formula that ignores the link between its trading and its base.
    expect(costsAt(sort, holder, cost * 1e4).asSet.alpha).toEqual(near(0, holder === 'hold' ? 3 : 6));
  },
);
