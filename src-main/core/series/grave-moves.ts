import type { Day } from '../../contract/basics/calendar';
import { hasReturns, type Column, type Table } from '../../contract/data/dataset';
import { movesBeyond } from '../stats/basics/series-passes';
import { rowReturns } from './returns';

const GRAVEST_USUAL = { rise: 1, fall: -0.5 };
// A price that exactly halves or doubles must not be caught by rounding.
const ROUNDING = 1e-12;

export interface GraveMove {
  day: Day;
  move: number;
}

/** A rise of over 100%, or a fall of over 50%. */
export function isGrave(move: number): boolean {
  return move > GRAVEST_USUAL.rise + ROUNDING || move < GRAVEST_USUAL.fall - ROUNDING;
}

const NO_RETURNS = new Float64Array(0);

/** Rules most columns of prices out, without working out their returns. */
function mayBeGrave({ kind, values }: Column): boolean {
  return kind === 'returns' || movesBeyond(values, 1 + GRAVEST_USUAL.fall, 1 + GRAVEST_USUAL.rise);
}

// A column never changes, and a universe is asked again at every change of a setting.
const FOUND = new WeakMap<Column, GraveMove[]>();

/**
 * The grave moves that the user has neither repaired nor confirmed. A last price of 0 is kept only if the user has
 * called it a total loss.
 */
export function graveMoves({ dates }: Table, column: Column): GraveMove[] {
  const known = FOUND.get(column);
  if (known) return known;
  const returns = hasReturns(column.kind) && mayBeGrave(column) ? rowReturns(column) : NO_RETURNS;
  const moves: GraveMove[] = [];
  for (let row = 0; row < returns.length; row++) {
    if (isGrave(returns[row]) && column.values[row] !== 0 && !column.confirmed?.includes(dates[row]))
      moves.push({ day: dates[row], move: returns[row] });
  }
  FOUND.set(column, moves);
  return moves;
}
