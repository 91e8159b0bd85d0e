import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { parseIsoDay } from '../../../src-main/contract/basics/calendar';
import { standingsOf } from '../../../src-main/core/funds/places';
import { medianReturn, rankFunds } from '../../../src-main/core/funds/ranking';
import { survivalOf } from '../../../src-main/core/funds/survival';
import { datasetOf, monthly, weekdays } from '../../support/data';
import { near } from '../../support/samples';
import { flat, ladder, namesOf, peers, pricesFrom, ranked, spanTo } from '../../support/universes';

test('ties share the better place, and percentiles need five funds', () => {
  // pd.Series([5, 9, 5, None, 1, 7]).rank(method='min', ascending=False)
  expect(
    standingsOf([5, 9, 5, NaN, 1, 7]).map((each) => each && [each.place, each.of, each.percentile, each.quartile]),
  ).toEqual([[3, 5, 50, 2], [1, 5, 1, 1], [3, 5, 50, 2], null, [5, 5, 100, 4], [2, 5, 25, 1]]);
  expect(standingsOf([1, 2, 3, 4])[3]).toEqual({ place: 1, of: 4, percentile: NaN, quartile: NaN });
});

test('a higher return never has a worse place, whatever the order', async () => {
  await fc.assert(
    fc.property(fc.array(fc.integer({ min: -9, max: 9 }), { minLength: 1 }), (values) => {
      const places = standingsOf(values).map(({ place }) => place);
      expect(places).toEqual(values.map((value) => 1 + values.filter((other) => other > value).length));
    }),
    { seed: 1 },
  );
});

test('each period has its own funds', () => {
  const { funds } = peers(
    monthly({ Old: flat(36), Young: flat(36, 0.02).fill(NaN, 0, 24), Closed: flat(36).fill(NaN, 30) }),
  );
  const [one, three] = [12, 36].map((count) => rankFunds(funds, spanTo('2022-12', count)));
  expect([one.started, one.ranked, three.started, three.ranked].map(namesOf)).toEqual([
    ['Old', 'Young', 'Closed'],
    ['Old', 'Young'],
    ['Old', 'Closed'],
    ['Old'],
  ]);
});

test('a fund starts a period if it has any price in the month before, and survives it only with a whole last month', () => {
  const days = weekdays('2019-12-02', '2020-12-31');
  const between = (first, last) =>
    days.map((day, row) => (day >= parseIsoDay(first) && day <= parseIsoDay(last) ? 100 + row : NaN));
  const { funds } = peers(
    datasetOf(
      'daily',
      days,
      {
        'Last day': between('2019-12-31', '2020-12-31'),
        'Mid December': between('2019-12-16', '2020-12-31'),
        January: between('2020-01-02', '2020-12-31'),
        'Gone before': between('2019-12-02', '2019-12-31'),
        'Gone on the 15th': between('2019-12-02', '2020-12-15'),
      },
      'prices',
    ),
  );
  const { started, survived } = rankFunds(funds, spanTo('2020-12', 12));
  expect([started, survived].map(namesOf)).toEqual([
    ['Last day', 'Mid December', 'Gone on the 15th'],
    ['Last day', 'Mid December'],
  ]);
});

test('a year of 13 months: with no price for last December, neither year is ranked, and the longer period is right', () => {
  const d = pricesFrom({ A: flat(24), B: flat(24, 0.005) });
  d.table.columns[0].values[12] = NaN;
  const { funds } = peers(d);
  expect(['2020-12', '2021-12'].map((last) => namesOf(rankFunds(funds, spanTo(last, 12)).ranked))).toEqual([
    ['B'],
    ['B'],
  ]);
  expect(rankFunds(funds, spanTo('2021-12', 24)).ranked[0].return).toEqual(near(1.01 ** 12 - 1));
});

test('a grave move sets a fund aside for the periods that hold it, and for no other', () => {
  const returns = ladder(3, 24);
  const { funds } = peers(pricesFrom({ ...returns, Unit: returns.A.with(3, 99) }));
  const [both, later] = [24, 12].map((count) => rankFunds(funds, spanTo('2021-12', count)));
  expect([both.setAside, both.ranked, later.ranked].map(namesOf)).toEqual([
    ['Unit'],
    ['A', 'B', 'C'],
    ['A', 'B', 'C', 'Unit'],
  ]);
  expect([both.survived.length, medianReturn(both)]).toEqual([4, both.ranked[1].return]);
});

test('a closed fund counts as one that did not beat the benchmark', () => {
  const datasets = {
    d: monthly({
      Winner: flat(12, 0.02),
      Loser: flat(12, 0),
      Equal: flat(12),
      'Closed ahead': flat(12, 0.05).fill(NaN, 6),
    }),
    index: monthly({ I: flat(12) }),
  };
  const [group] = ranked(datasets, [{ members: [{ dataset: 'd' }], benchmark: 'index/I' }], { years: 1 }).groups;
  expect(survivalOf(group, group.ranking)).toEqual({
    started: 4,
    closed: 1,
    setAside: 0,
    beatOfStarted: 1 / 4,
    beatOfRanked: 1 / 3,
  });
});
