import type { RunOutput } from '../src-main/views/strategy/run-output';
import { SIMULATED_PANELS, type DataName } from './data';
import { fileOf, inBallast, inPandas, jsonFrom } from './processes';
import { duration, megabytes, printRow, printTable, times, verdict } from './table';
import { timed, type Measurement } from './timing';
import { watchedPeak } from './watching';

interface Contest {
  label: string;
  name: string;
  data: DataName;
  target: number;
  /** A stricter baseline, which has no target. */
  tuned?: string;
}

const SAME = 1e-9;

const CONTESTS: Contest[] = [
  { label: 'Parse the 512-stock panel', name: 'parse', data: 'panel', target: 1 },
  { label: 'Its low-volatility quintile, data in memory', name: 'backtest', data: 'panel', target: 3 },
  { label: 'After a change of groups', name: 'groups', data: 'panel', target: 10, tuned: 'groups-kept' },
  { label: 'After a change of cost', name: 'cost', data: 'panel', target: 10, tuned: 'cost-kept' },
  { label: 'After a change of window', name: 'window', data: 'panel', target: 10, tuned: 'window-kept' },
  { label: '`ballast run`, as a whole process', name: 'script', data: 'panel', target: 1.5 },
  { label: 'Fund table, 5,000 funds over 20 years', name: 'funds', data: 'funds', target: 3 },
  {
    label: '1,000 managed variants, 100 years of days',
    name: 'sweep',
    data: 'market',
    target: 20,
    tuned: 'sweep-broadcast',
  },
];

function wholeProcesses(data: DataName): [Measurement, Measurement] {
  const command = ['bin/ballast.js', 'run', `${fileOf(data)}.study.json`, '--json'];
  const [seconds, { strategies }] = timed(() => () => jsonFrom<RunOutput>(process.execPath, ...command));
  const [baselineSeconds, baseline] = timed(() => () => inPandas('script', data));
  return [
    { seconds, peakBytes: watchedPeak(command), values: strategies[0].returns },
    { ...baseline, seconds: baselineSeconds },
  ];
}

function requireAgreement(name: string, { values: own }: Measurement, { values: other }: Measurement): void {
  const toleranceAt = (place: number): number => SAME * Math.max(1, Math.abs(other[place]));
  const place = own.findIndex((value, at) => !(Math.abs(value - other[at]) <= toleranceAt(at)));
  if (own.length !== other.length) throw new Error(`${name}: ${own.length} results against ${other.length}.`);
  if (place >= 0) throw new Error(`${name}: result ${place} is ${own[place]} against ${other[place]}.`);
}

export function raceAgainstPandas(isWanted: (name: string) => boolean): void {
  printTable('Work', 'Ballast', 'pandas', 'Ratio', 'Target', 'Tuned pandas', 'Peak: Ballast', 'Peak: pandas');
  for (const { label, name, data, target, tuned } of CONTESTS.filter((each) => isWanted(each.name))) {
    const [own, baseline] = name === 'script' ? wholeProcesses(data) : [inBallast(name, data), inPandas(name, data)];
    const stricter = tuned === undefined ? null : inPandas(tuned, data);
    for (const other of [baseline, stricter]) if (other) requireAgreement(name, own, other);
    const ratio = baseline.seconds / own.seconds;
    printRow(
      label,
      duration(own.seconds),
      duration(baseline.seconds),
      times(ratio),
      verdict(`${target}×`, ratio >= target),
      stricter ? duration(stricter.seconds) : '',
      megabytes(own.peakBytes),
      megabytes(baseline.peakBytes),
    );
  }
}

export function scaleUp(): void {
  printTable('From the file to the backtest', 'Time', 'Growth', 'Target', 'Peak above idle', 'Of the data', 'Target');
  const idle = inBallast('idle', 'base').peakBytes;
  const base = inBallast('once', 'base');
  for (const name of ['base', 'wide', 'long'] as const) {
    const [assets, days] = SIMULATED_PANELS[name];
    const { seconds, peakBytes } = name === 'base' ? base : inBallast('once', name);
    const [growth, multiple] = [seconds / base.seconds, (peakBytes - idle) / (assets * days * 8)];
    const judged = (target: string, isMet: boolean): string => (name === 'base' ? '' : verdict(target, isMet));
    printRow(
      `${assets.toLocaleString('en-US')} assets, ${days.toLocaleString('en-US')} days`,
      duration(seconds),
      times(growth),
      judged('12×', growth <= 12),
      megabytes(peakBytes - idle),
      times(multiple),
      judged('3×', multiple < 3),
    );
  }
}
