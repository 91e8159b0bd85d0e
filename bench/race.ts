import { existsSync } from 'node:fs';
import { counted } from '../src-main/contract/basics/wording';
import { range } from '../src-main/core/stats/basics/range';
import type { RunOutput } from '../src-main/views/strategies/run-output';
import { bookedLibrary } from './accounts';
import type { Contest } from './contests';
import { SIMULATED_PANELS, type DataName } from './data';
import { runsOf, type Peer, type Python } from './peers';
import { fileOf, inBallast, jsonFrom, peakOf } from './processes';
import { expectOf, printRow } from './table';
import { timedFromOutside, type Measurement } from './timing';

const SAME = 1e-9;
const TURNS = 2;

function wholeProcess(node: string, data: DataName, study: string): Measurement {
  const command = ['bin/ballast.js', 'run', `${fileOf(data)}.${study}.json`, '--json'];
  const [seconds, { strategies }] = timedFromOutside(() => jsonFrom<RunOutput>(node, ...command));
  return { seconds, peakBytes: peakOf(node, command), values: strategies[0].returns };
}

function requireAgreement(name: string, own: number[], other: number[], tolerance: number): void {
  if (own.length !== other.length) throw new Error(`${name}: ${own.length} results against ${other.length}.`);
  const place = own.findIndex(
    (value, at) => !(Math.abs(value - other[at]) <= tolerance * Math.max(1, Math.abs(value))),
  );
  if (place >= 0) throw new Error(`${name}: result ${place} is ${own[place]} against ${other[place]}.`);
}

interface Turn {
  own: Measurement;
  peers: { peer: Peer; name: string; seconds: number }[];
}

function takeTurn(
  { name, work = name, study, data, tolerance = SAME, peers = [] }: Contest,
  pythons: readonly Python[],
  node: string,
): Turn {
  const own = study ? wholeProcess(node, data, study) : inBallast(work, data);
  const others = peers.flatMap((peer) =>
    runsOf(peer, data, pythons).map(({ name: peerName, run }) => {
      const [wholeSeconds, result] = study ? timedFromOutside(run) : [null, run()];
      if (result.values.length > 0) requireAgreement(`${name}, ${peerName}`, own.values, result.values, tolerance);
      return { peer, name: peerName, seconds: wholeSeconds ?? result.seconds };
    }),
  );
  return { own, peers: others };
}

/** `node` starts the command line, where that is the work. */
export function race(contest: Contest, pythons: readonly Python[], node: string): void {
  const { label, leads = [] } = contest;
  if (contest.data === 'books') bookedLibrary(contest.data);
  // A machine has slow spells that outlast one side's rounds, so where a lead is wanted all sides take several turns.
  const turns = range(1, leads.length > 0 ? TURNS : 1).map(() => takeTurn(contest, pythons, node));
  const seconds = Math.min(...turns.map(({ own }) => own.seconds));
  const peakBytes = Math.max(...turns.map(({ own }) => own.peakBytes));
  const peers = turns[0].peers.map((each, place) => ({
    ...each,
    seconds: Math.min(...turns.map((turn) => turn.peers[place].seconds)),
  }));
  printRow({ label, seconds, peakBytes, peers }, contest);
  for (const [wanted, over] of leads) {
    const isAhead = peers.every((each) => each.peer !== over || each.seconds >= wanted * seconds);
    expectOf(label, isAhead, `a lead of ${wanted}× over ${over.name.replace(' {}', '')}`);
  }
}

/** A stored dataset should open with no parsing and little copying. */
export function openStored(): void {
  const [file, [assets, days]] = [fileOf('wide'), SIMULATED_PANELS.wide];
  if (!existsSync(`${file}.sqlite`))
    jsonFrom(process.execPath, 'bin/ballast.js', 'import', file, '--library', `${file}.sqlite`, '--json');
  const { seconds, peakBytes } = inBallast('stored', 'wide');
  const mostBytes = inBallast('idle', 'base').peakBytes + 1.5 * assets * days * 8;
  printRow({ label: `Open a stored dataset: ${sizeOf('wide')}`, seconds, peakBytes }, { mostBytes });
}

function sizeOf(name: keyof typeof SIMULATED_PANELS): string {
  const [assets, days] = SIMULATED_PANELS[name];
  return `${counted(assets, 'asset')} × ${counted(days, 'day')}`;
}

/** Ten times the data should take about ten times as long, and a small multiple of its own size in memory. */
export function scaleUp(): void {
  const idle = inBallast('idle', 'base').peakBytes;
  const base = inBallast('once', 'base');
  for (const name of ['base', 'wide', 'long'] as const) {
    const [assets, days] = SIMULATED_PANELS[name];
    const { seconds, peakBytes } = name === 'base' ? base : inBallast('once', name);
    const limits = name === 'base' ? {} : { mostSeconds: 12 * base.seconds, mostBytes: idle + 3 * assets * days * 8 };
    printRow({ label: `From file to backtest, once: ${sizeOf(name)}`, seconds, peakBytes }, limits);
  }
}
