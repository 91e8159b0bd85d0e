// The results are printed as one Markdown table, to paste into docs/development/performance.md.

import type { Step } from './app-session';

const LONGEST_TASK_MS = 100;

export interface PeerTime {
  name: string;
  seconds: number;
}

export interface Row {
  label: string;
  seconds: number;
  peakBytes?: number;
  peers?: PeerTime[];
  /** Each in words, from `verdict`. */
  targets?: string[];
}

function printCells(...cells: string[]): void {
  console.log(`| ${cells.join(' | ')} |`);
}

export function printHeader(): void {
  printCells('Work', 'Ballast', 'Peak memory', 'Fastest peer', 'Lead', 'Other peers', 'Target');
  printCells('---', '--:', '--:', '---', '--:', '---', '---');
}

export function printRow({ label, seconds, peakBytes, peers = [], targets = [] }: Row): void {
  const ranked = peers.toSorted((a, b) => a.seconds - b.seconds);
  const [fastest = '', ...others] = ranked.map((peer) => `${peer.name}: ${duration(peer.seconds)}`);
  const lead = fastest && times(ranked[0].seconds / seconds);
  const peak = peakBytes === undefined ? '' : megabytes(peakBytes);
  printCells(label, duration(seconds), peak, fastest, lead, others.join('; '), targets.join('; '));
}

export function printStep(label: string, step: Step, mostSeconds?: number, mostBytes?: number): void {
  const { seconds, peakBytes } = step;
  const longestMs = Math.max(step.rendererMs, step.mainMs);
  const longest = longestMs < 50 ? 'under 50 ms' : duration(longestMs / 1000);
  const targets = [
    ...(mostSeconds ? [verdict(duration(mostSeconds), seconds <= mostSeconds)] : []),
    ...(mostBytes ? [verdict(megabytes(mostBytes), peakBytes <= mostBytes)] : []),
    verdict(`no pause over ${LONGEST_TASK_MS} ms (${longest})`, longestMs <= LONGEST_TASK_MS),
  ];
  printRow({ label: `In the app: ${label[0].toLowerCase()}${label.slice(1)}`, seconds, peakBytes, targets });
}

export function duration(seconds: number): string {
  return seconds >= 1 ? `${seconds.toFixed(1)} s` : `${(seconds * 1000).toFixed(seconds < 0.01 ? 1 : 0)} ms`;
}

export function megabytes(bytes: number): string {
  return `${Math.round(bytes / 1e6).toLocaleString('en-US')} MB`;
}

export function times(ratio: number): string {
  return `${ratio.toFixed(ratio < 0.1 ? 2 : 1)}×`;
}

export function verdict(target: string, isMet: boolean): string {
  return isMet ? target : `${target}, **missed**`;
}
