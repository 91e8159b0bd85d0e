import { lastDayOf, parseIsoDay, parseIsoMonth, weekdayOf } from '../../src-main/contract/basics/calendar';
import { problemOf } from '../../src-main/contract/basics/errors';
import { parseStudy } from '../../src-main/contract/strategies/study';
import { forecastRisk } from '../../src-main/core/risk/forecast';
import { asImported } from '../../src-main/core/series/adjustments';
import { valueAt } from '../../src-main/core/series/monthly';
import { summariseTable } from '../../src-main/core/series/summary';
import { seededRandom } from '../../src-main/core/stats/basics/random';
import { StudyData } from '../../src-main/core/study/study-data';
import { StudyRun } from '../../src-main/core/study/study-run';
import { readDataset } from '../../src-main/import/read-dataset';
import { runOutput } from '../../src-main/views/strategies/run-output';

export function datasetOf(frequency, dates, series, kind = 'returns') {
  const columns = Object.entries(series).map(([name, values]) => ({
    name,
    kind,
    basis: 'total',
    values: Float64Array.from(values),
  }));
  return { table: { frequency, dates: Int32Array.from(dates), columns }, monthly: null, attributes: null };
}

export function monthly(series, kind = 'returns', first = '2020-01') {
  const dates = Array.from(Object.values(series)[0], (_, index) => lastDayOf(parseIsoMonth(first) + index));
  return datasetOf('monthly', dates, series, kind);
}

export function weekdays(first, last) {
  const start = parseIsoDay(first);
  return Array.from({ length: parseIsoDay(last) - start + 1 }, (_, index) => start + index).filter(
    (day) => weekdayOf(day) < 5,
  );
}

/** Simulated daily returns of assets A, B, C…, with a common factor and volatility that drifts. */
export function simulatedDaily(seed, { assets = 1, first = '2015-01-01', last = '2019-12-31' } = {}) {
  const random = seededRandom(seed);
  const days = weekdays(first, last);
  let level = 0;
  const risk = days.map(() => 0.008 * Math.exp((level = 0.98 * level + 0.08 * random.normal())));
  const market = risk.map((size) => 0.0004 + size * random.normal());
  const series = Array.from({ length: assets }, (_, asset) => {
    const [beta, own] = [0.4 + random.uniform(), 0.3 + random.uniform()];
    return [
      String.fromCharCode(65 + asset),
      market.map((move, row) => beta * move + own * risk[row] * random.normal()),
    ];
  });
  return datasetOf('daily', days, Object.fromEntries(series));
}

export function studyRun(datasets, strategies, settings = {}) {
  const data = Object.fromEntries(Object.keys(datasets).map((name) => [name, { file: name }]));
  const named = strategies.map((strategy, index) => ({ name: `S${index + 1}`, ...strategy }));
  const study = parseStudy({ format: 1, data, strategies: named, ...settings });
  return new StudyRun(study, new StudyData(study, (id) => ({ id, dataset: datasets[id] })));
}

/** The output of the last strategy. Strategies are named S1, S2… unless they say otherwise. */
export function run(datasets, strategies, settings = {}) {
  return runOutput(studyRun(datasets, strategies, settings)).strategies.at(-1);
}

export const hold = (dataset, settings = {}) => run({ d: dataset }, [{ type: 'hold', of: 'd/A' }], settings);

export const at = (output, key, month) => output[key][output.months.indexOf(month)];

/** The yearly variance that is forecast for column A in a month. */
export function forecastFor(dataset, forecast, month, others = {}) {
  const context = studyRun({ d: dataset, ...others }, []).context();
  return valueAt(forecastRisk(context.series('d/A'), forecast, context).variance, parseIsoMonth(month));
}

export function read(content, choices = {}, name = 'file.csv') {
  const { dataset, notes } = readDataset([{ name, bytes: Buffer.from(content) }], choices);
  const { frequency, columns } = dataset.table;
  return {
    dataset,
    notes,
    frequency,
    columns,
    series: summariseTable(asImported(dataset).table),
    values: Array.from(columns[0]?.values ?? []),
  };
}

/** The problem that `work` fails with, with its whole wording as `text`. */
export function problem(work) {
  try {
    work();
  } catch (error) {
    const found = problemOf(error);
    if (found.kind === 'bug') throw error;
    return { ...found, text: `${found.message} ${found.remedy}` };
  }
  throw new Error('It did not fail.');
}
