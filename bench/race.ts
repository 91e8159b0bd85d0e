import type { RunOutput } from '../src-main/views/strategy/run-output';
import type { Contest } from './contests';
import { SIMULATED_PANELS, type DataName } from './data';
import { runsOf, type Python } from './peers';
import { fileOf, inBallast, jsonFrom } from './processes';
import { duration, megabytes, printRow, times, verdict } from './table';
import { timedFromOutside, type Measurement } from './timing';
import { watchedPeak } from './watching';

const SAME = 1e-9;

function wholeProcess(node: string, data: DataName): Measurement {
  const command = ['bin/ballast.js', 'run', `${fileOf(data)}.study.json`, '--json'];
  const [seconds, { strategies }] = timedFromOutside(() => jsonFrom<RunOutput>(node, ...command));
  return { seconds, peakBytes: watchedPeak(node, command), values: strategies[0].returns };
}

function requireAgreement(name: string, own: number[], other: number[], tolerance: number): void {
  if (own.length !== other.length) throw new Error(`${name}: ${own.length} results against ${other.length}.`);
  const place = own.findIndex(
    (value, at) => !(Math.abs(value - other[at]) <= tolerance * Math.max(1, Math.abs(value))),
  );
  if (place >= 0) throw new Error(`${name}: result ${place} is ${own[place]} against ${other[place]}.`);
}

/** `node` starts the command line, where that is the work. */
export function race(contest: Contest, pythons: readonly Python[], node: string): void {
  const { name, label, work = name, data, tolerance = SAME, leads = [], mostSeconds, mostBytes } = contest;
  const { seconds, peakBytes, values } = work === 'script' ? wholeProcess(node, data) : inBallast(work, data);
  const peers = (contest.peers ?? []).flatMap((peer) =>
    runsOf(peer, data, pythons).map(({ name: peerName, run }) => {
      const [wholeSeconds, result] = work === 'script' ? timedFromOutside(run) : [null, run()];
      if (result.values.length > 0) requireAgreement(`${name}, ${peerName}`, values, result.values, tolerance);
      return { peer, name: peerName, seconds: wholeSeconds ?? result.seconds };
    }),
  );
  const targets = leads.flatMap(([wanted, over]) => {
    const theirs = peers.filter(({ peer }) => peer === over).map((each) => each.seconds);
    const words = `${wanted === 1 ? 'ahead of' : `${wanted}×`} ${over.name.replace(' {}', '')}`;
    return theirs.length > 0 ? verdict(words, Math.min(...theirs) >= wanted * seconds) : [];
  });
  if (mostSeconds) targets.push(verdict(duration(mostSeconds), seconds <= mostSeconds));
  if (mostBytes) targets.push(verdict(megabytes(mostBytes), peakBytes <= mostBytes));
  printRow({ label, seconds, peakBytes, peers, targets });
}

/** Ten times the data should take about ten times as long, and a small multiple of its own size in memory. */
export function scaleUp(): void {
  const idle = inBallast('idle', 'base').peakBytes;
  const base = inBallast('once', 'base');
  for (const name of ['base', 'wide', 'long'] as const) {
    const [assets, days] = SIMULATED_PANELS[name];
    const { seconds, peakBytes } = name === 'base' ? base : inBallast('once', name);
    const [growth, multiple] = [seconds / base.seconds, (peakBytes - idle) / (assets * days * 8)];
    const targets = [
      verdict(`12× the time (${times(growth)})`, growth <= 12),
      verdict(`3× the data in memory (${times(multiple)})`, multiple < 3),
    ];
    const label = `From file to backtest, once: ${assets.toLocaleString('en-US')} assets × ${days.toLocaleString('en-US')} days`;
    printRow({ label, seconds, peakBytes, targets: name === 'base' ? [] : targets });
  }
}
