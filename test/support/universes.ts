import { parseIsoMonth } from '../../src-main/contract/basics/calendar';
import { universeComparisonSchema } from '../../src-main/contract/funds/universe';
import { joinComparison } from '../../src-main/compose/funds/universe-study';
import { StudyData } from '../../src-main/core/study/study-data';
import { StudyRun } from '../../src-main/core/study/study-run';
import { loadUniverses } from '../../src-main/core/funds/peer-group';
import { rankUniverses } from '../../src-main/core/funds/ranked-universes';
import { monthly } from './data';
import { show, sourcesFor } from './views';

/** Universes are named U1, U2… A name stands for all of that dataset. */
function comparisonOf(datasets, universes, settings) {
  const data = sourcesFor(datasets);
  const whole = universes.map((universe, index) => ({
    name: `U${index + 1}`,
    data,
    ...(typeof universe === 'string' ? { members: [{ dataset: universe }] } : universe),
  }));
  return universeComparisonSchema.parse({ data, universes: whole, ...settings });
}

/** A part's exhibits, by id. */
export function compared(datasets, universes, part = 'table', settings = {}) {
  return show(datasets, { kind: 'universes', part, board: comparisonOf(datasets, universes, settings) });
}

const dataIn = (datasets, study) =>
  new StudyData(study, (key) => ({ id: study.data[key].file, dataset: datasets[study.data[key].file] }));
export const runnerOn = (datasets) => (study) => new StudyRun(study, dataIn(datasets, study));

export function ranked(datasets, universes = ['d'], settings = {}) {
  const comparison = comparisonOf(datasets, universes, settings);
  const joined = joinComparison(comparison);
  return rankUniverses(comparison, loadUniverses(joined, dataIn(datasets, joined.study)));
}

export const peers = (d) => ranked({ d }, ['d'], { years: 1 }).groups[0];
export const flat = (count, value = 0.01) => new Array(count).fill(value);
export const spanTo = (last, count) => ({ last: parseIsoMonth(last), count });
export const namesOf = (all) => all.map((each) => (each.fund ?? each).name);

/** Funds A, B, C… that earn 0.1%, 0.2%, 0.3%… a month on top of one market, from January 2020. */
export function ladder(funds, months) {
  const market = Array.from({ length: months }, (_, month) => 0.03 * Math.sin(month ** 2));
  return Object.fromEntries(
    Array.from({ length: funds }, (_, fund) => [
      String.fromCharCode(65 + fund),
      market.map((move) => move + 0.001 * (fund + 1)),
    ]),
  );
}

/** Monthly prices from December 2019 that give these returns. */
export function pricesFrom(returns) {
  const path = (own) => own.reduce((prices, value) => [...prices, prices.at(-1) * (1 + value)], [100]);
  return monthly(
    Object.fromEntries(Object.entries(returns).map(([name, own]) => [name, path(own)])),
    'prices',
    '2019-12',
  );
}

export function withFacts(dataset, fields, rows) {
  return { ...dataset, attributes: { fields: ['Fund', ...fields], rows } };
}
