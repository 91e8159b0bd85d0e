// The results are printed as Markdown tables, to paste into docs/development/performance.md.

import type { Step } from './app-session';

const LONGEST_PAUSE_MS = 100;
const SHORTEST_SEEN_MS = 50;

export interface PeerTime {
  name: string;
  seconds: number;
}

export interface Row {
  label: string;
  seconds: number;
  peakBytes?: number;
  peers?: PeerTime[];
}

export interface Limits {
  mostSeconds?: number;
  mostBytes?: number;
}

function printCells(...cells: string[]): void {
  console.log(`| ${cells.join(' | ')} |`);
}

/** A figure that is past its limit is told on standard error, so that the tables hold only what was measured. */
export function expectOf(label: string, isMet: boolean, wanted: string): void {
  if (!isMet) console.error(`Past its limit: ${label}. Wanted: ${wanted}.`);
}

function checkLimits(label: string, seconds = 0, bytes = 0, { mostSeconds, mostBytes }: Limits = {}): void {
  if (mostSeconds) expectOf(label, seconds <= mostSeconds, duration(mostSeconds));
  if (mostBytes) expectOf(label, bytes <= mostBytes, megabytes(mostBytes));
}

export function printHeadOfRows(): void {
  console.log('\n### Calculations and commands\n');
  printCells('Work', 'Ballast', 'Peak memory', 'Fastest peer', 'Lead', 'Other peers');
  printCells('---', '--:', '--:', '---', '--:', '---');
}

export function printRow({ label, seconds, peakBytes, peers = [] }: Row, limits?: Limits): void {
  const ranked = peers.toSorted((a, b) => a.seconds - b.seconds);
  const [fastest = '', ...others] = ranked.map((peer) => `${peer.name}: ${duration(peer.seconds)}`);
  const lead = fastest && times(ranked[0].seconds / seconds);
  const peak = peakBytes === undefined ? '' : megabytes(peakBytes);
  printCells(label, duration(seconds), peak, fastest, lead, others.join('; '));
  checkLimits(label, seconds, peakBytes, limits);
}

export function printHeadOfSteps(): void {
  console.log('\n### In the app\n');
  printCells('Work', 'Time', 'Memory', 'Longest pause of the page', 'Of the main process');
  printCells('---', '--:', '--:', '--:', '--:');
}

/** What was not measured is left empty. */
export function printStep(label: string, { seconds, peakBytes, pageMs, mainMs }: Partial<Step>, limits?: Limits): void {
  const cell = (value: number | undefined, format: (value: number) => string): string =>
    value === undefined ? '' : format(value);
  const pause = (ms: number): string => (ms < SHORTEST_SEEN_MS ? `under ${SHORTEST_SEEN_MS} ms` : duration(ms / 1000));
  printCells(label, cell(seconds, duration), cell(peakBytes, megabytes), cell(pageMs, pause), cell(mainMs, pause));
  checkLimits(label, seconds, peakBytes, limits);
  expectOf(label, Math.max(pageMs ?? 0, mainMs ?? 0) <= LONGEST_PAUSE_MS, `no pause over ${LONGEST_PAUSE_MS} ms`);
}

function duration(seconds: number): string {
  return seconds >= 1 ? `${seconds.toFixed(1)} s` : `${(seconds * 1000).toFixed(seconds < 0.01 ? 1 : 0)} ms`;
}

function megabytes(bytes: number): string {
  return `${Math.round(bytes / 1e6).toLocaleString('en-US')} MB`;
}

export function times(ratio: number): string {
  return `${ratio.toFixed(ratio < 0.1 ? 2 : 1)}×`;
}
