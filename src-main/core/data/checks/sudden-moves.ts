import type { Column, Table } from '../../../contract/data/dataset';
import type { DailySeries } from '../../series/daily';
import { isGrave } from '../../series/grave-moves';
import { median } from '../../stats/basics/quantile';
import { countUpTo, range } from '../../stats/basics/range';
import type { BadStretch, Move, SuddenMove } from './suspicion';

// Sizes are log moves, so that a fall and the rise that undoes it are equal and opposite.
const SMALLEST_SPIKE = { daily: 0.05, slower: 0.25 };
const TIMES_THE_USUAL_MOVE = 15;
const NEIGHBOURS = 20;
const LONGEST_SPIKE = 10;
const LEFT_AFTER_REVERSAL = 0.15;
const SPLIT_RATIOS = [1.5, 2, 3, 4, 5, 6, 7, 8, 10, 15, 20, 25, 50, 100, 1000];
const JUMP = Math.log(3);
const MOST_LISTED = 12;
/** Bad moves that are further apart than this are repaired one by one, and the good prices between them are kept. */
const MOST_ROWS_TO_A_BAD_MOVE = 60;

function logMove(value: number): number {
  return Math.log(Math.max(1 + value, 1e-12));
}

function usualMove(returns: Float64Array, row: number): number {
  const around = returns.subarray(Math.max(0, row - NEIGHBOURS), row + NEIGHBOURS + 1);
  const moving: number[] = [];
  for (let other = 0; other < around.length; other++) {
    const size = Math.abs(logMove(around[other]));
    if (size > 0) moving.push(size);
  }
  // If a price hardly ever moves, any move would look unusual.
  return moving.length > around.length / 4 ? median(moving) : 0;
}

/** A quick test that clears most large moves: a move is not unusual if over half of its neighbours are large too. */
function isPlainlyUsual(returns: Float64Array, row: number, size: number): boolean {
  const least = Math.expm1(size / TIMES_THE_USUAL_MOVE) * 1.001;
  const start = Math.max(0, row - NEIGHBOURS);
  const end = Math.min(returns.length, row + NEIGHBOURS + 1);
  let larger = 0;
  for (let other = start; other < end; other++) larger += +(Math.abs(returns[other]) > least);
  return larger > (end - start) / 2;
}

/** The first row from `start` whose move is worth a closer look; -1 if none is. */
function nextSuspect(returns: Float64Array, start: number, smallest: number): number {
  for (let row = start, end = returns.length; row < end; row++) {
    if (Math.abs(returns[row]) < smallest * 0.8) continue;
    const size = Math.abs(logMove(returns[row]));
    if (!(size < smallest) && (isGrave(returns[row]) || !isPlainlyUsual(returns, row, size))) return row;
  }
  return -1;
}

/** The later row that undoes the move at `row` in one step; -1 if none does. */
function reversalOf(returns: Float64Array, row: number): number {
  const move = logMove(returns[row]);
  const allowed = Math.abs(move) * LEFT_AFTER_REVERSAL;
  for (let later = row + 1, net = move; later < Math.min(returns.length, row + 1 + LONGEST_SPIKE); later++) {
    net += logMove(returns[later]);
    if (Math.abs(logMove(returns[later]) + move) < allowed * 2 && Math.abs(net) < allowed) return later;
  }
  return -1;
}

function splitRatioOf(size: number, usual: number): number | undefined {
  return SPLIT_RATIOS.find(
    (ratio) => Math.abs(size - Math.log(ratio)) < Math.min(Math.log(ratio) * 0.05, 0.01 + usual * 2),
  );
}

/** Merges many findings into one stretch. Hundreds in one series would bury those in the others. */
function asOneStretch(moves: SuddenMove[], days: Int32Array): BadStretch | null {
  if (moves.length <= MOST_LISTED) return null;
  const final = moves[moves.length - 1];
  const [first, last] = [moves[0].move.day, final.check === 'spike' ? final.lastBadDay : final.move.day];
  const rows = countUpTo(days, last) - countUpTo(days, first);
  return rows > moves.length * MOST_ROWS_TO_A_BAD_MOVE
    ? null
    : { check: 'stretch', series: final.series, moves, first, last };
}

/**
 * Spikes that reverse, likely splits, and moves too large to take on trust, except those that the user has confirmed.
 */
export function suddenMoves(
  { frequency }: Table,
  { name, kind, confirmed = [] }: Column,
  { days, values }: DailySeries,
): (SuddenMove | BadStretch)[] {
  const smallest = frequency === 'daily' ? SMALLEST_SPIKE.daily : SMALLEST_SPIKE.slower;
  const moveAt = (row: number): Move => ({ day: days[row], change: values[row] });
  const moves: SuddenMove[] = [];
  for (let row = nextSuspect(values, 0, smallest); row >= 0; row = nextSuspect(values, row + 1, smallest)) {
    const size = Math.abs(logMove(values[row]));
    const mustBeListed = isGrave(values[row]);
    if (confirmed.includes(days[row])) continue;
    const usual = usualMove(values, row);
    const isUnusual = size > usual * TIMES_THE_USUAL_MOVE;
    const back = isUnusual || size > JUMP ? reversalOf(values, row) : -1;
    const ratio = isUnusual ? splitRatioOf(size, usual) : undefined;
    const found = { series: name, move: moveAt(row) };
    if (back >= 0) {
      // A price is right again once it is back; a return is wrong on the way back too.
      const lastBadDay = days[kind === 'returns' ? back : back - 1];
      const within = range(row + 1, back - 1)
        .map(moveAt)
        .filter(({ change }) => isGrave(change));
      moves.push({ ...found, check: 'spike', reversal: moveAt(back), within, lastBadDay });
      row = back;
    } else if (ratio)
      moves.push({
        ...found,
        check: 'split',
        ratio,
        factor: kind === 'returns' ? null : ratio ** Math.sign(values[row]),
      });
    else if (size > JUMP && (frequency === 'daily' || isUnusual)) moves.push({ ...found, check: 'jump' });
    else if (mustBeListed) moves.push({ ...found, check: 'grave' });
  }
  const stretch = asOneStretch(moves, days);
  return stretch ? [stretch] : moves;
}
