// A table stored as its differences from an earlier one, which it gives back bit for bit.
import { deflateRawSync, inflateRawSync } from 'node:zlib';
import type { Frequency } from '../../contract/data/dataset';
import { presentSpan } from '../../core/stats/basics/missing';
import { fromJson } from '../database/database';
import { bytesOf, daysIn, doublesIn, laneNames, type FlatTable } from './flat-table';
import { changesBetween, piecesOf, withChanges, type TextChanges } from './text-changes';

export interface TableChanges {
  frequency: Frequency;
  /** Those that the earlier table lacks. */
  dates: Uint8Array;
  /** `Instructions`, as deflated JSON. */
  changes: Uint8Array;
  /** The factors and the values that the steps call for, in their order. */
  numbers: Uint8Array;
}

interface Instructions {
  removedDates: number[];
  descriptions: TextChanges;
  /**
   * For each lane, in order: 0 if it is new, 1 if it continues an earlier lane, or 2 if it continues one multiplied by
   * a factor. Then the offset of that earlier lane from the one after the last that was continued, the number of runs
   * of new values, and each run's row and length.
   */
  steps: number[];
  /** Earlier lanes that are continued twice. Their copies count as further earlier lanes. */
  copied?: number[];
}

/** Values from some row on. */
export interface Stretch {
  firstRow: number;
  values: Float64Array;
}

const [NEW, CONTINUED, RESCALED] = [0, 1, 2];
const ROWS_TRIED_FOR_A_FACTOR = 32;

/** For each of `dates`, its row in `among`, or −1. */
function rowsAmong(dates: Int32Array, among: Int32Array): Int32Array {
  let row = 0;
  return dates.map((day) => {
    while (among[row] < day) row++;
    return among[row] === day ? row : -1;
  });
}

/** An update multiplies all the old prices when the new are on another scale. This finds that factor exactly. */
function factorBetween(before: Float64Array, after: Float64Array, earlierRows: Int32Array): number {
  const [first, last] = presentSpan(after);
  const pairs: [number, number][] = [];
  for (let row = Math.max(0, first); row <= last && pairs.length < ROWS_TRIED_FOR_A_FACTOR; row++) {
    const earlier = earlierRows[row] < 0 ? NaN : before[earlierRows[row]];
    if (earlier > 0 && after[row] > 0) pairs.push([earlier, after[row]]);
  }
  if (pairs.length === 0 || pairs[0][0] === pairs[0][1]) return 1;
  const ratio = pairs[0][1] / pairs[0][0];
  const lastBit = 2 ** Math.floor(Math.log2(ratio)) * Number.EPSILON;
  const factors = [1, ...[0, -0.5, -1, 1, -2, 2].map((bits) => ratio + bits * lastBit)].filter(Number.isFinite);
  const fits = factors.map((factor) => pairs.filter(([earlier, later]) => earlier * factor === later).length);
  return factors[fits.indexOf(Math.max(...fits))];
}

/** The row and the length of each run of values that differ from the earlier ones. */
function runsBetween(
  before: Float64Array | null,
  after: Float64Array,
  earlierRows: Int32Array,
  factor: number,
): number[] {
  const runs: number[] = [];
  for (let row = 0, end = -1; row < after.length; row++) {
    if (Object.is(after[row], before && earlierRows[row] >= 0 ? before[earlierRows[row]] * factor : NaN)) continue;
    if (row === end) runs[runs.length - 1]++;
    else runs.push(row, 1);
    end = row + 1;
  }
  return runs;
}

/** Null if the new values alone would take more than `mostBytes`. */
export function tableChanges(before: FlatTable, after: FlatTable, mostBytes: number): TableChanges | null {
  const earlierRows = rowsAmong(after.dates, before.dates);
  const unclaimed = new Map(laneNames(before).map((name, lane) => [name, lane]));
  // Prices are their own quotes until they are rescaled, so new quotes continue the earlier prices.
  const copied: number[] = [];
  for (const name of laneNames(after)) {
    const prices = unclaimed.has(name) ? undefined : unclaimed.get(name.replace(/^quotes /, 'series '));
    if (prices !== undefined) unclaimed.set(name, before.lanes.length + copied.push(prices) - 1);
  }
  const earlierLanes = [...before.lanes, ...copied.map((lane) => before.lanes[lane])];
  const steps: number[] = [];
  const parts: Uint8Array[] = [];
  let [expected, bytes] = [0, 0];
  for (const [lane, name] of laneNames(after).entries()) {
    const [values, source = -1] = [after.lanes[lane], unclaimed.get(name)];
    unclaimed.delete(name);
    const earlier = source < 0 ? null : earlierLanes[source];
    const factor = earlier ? factorBetween(earlier, values, earlierRows) : 1;
    const runs = runsBetween(earlier, values, earlierRows, factor);
    steps.push(!earlier ? NEW : factor === 1 ? CONTINUED : RESCALED, earlier ? source - expected : 0, runs.length / 2);
    if (earlier) expected = source + 1;
    if (factor !== 1) parts.push(bytesOf(Float64Array.of(factor)));
    for (let at = 0; at < runs.length; at += 2) {
      steps.push(runs[at], runs[at + 1]);
      parts.push(bytesOf(values.subarray(runs[at], runs[at] + runs[at + 1])));
      // A run costs about as much as a value, so scattered changes are soon no saving.
      bytes += (runs[at + 1] + 1) * Float64Array.BYTES_PER_ELEMENT;
    }
    if (bytes > mostBytes) return null;
  }
  const laterRows = rowsAmong(before.dates, after.dates);
  const instructions: Instructions = {
    removedDates: [...before.dates.filter((_, row) => laterRows[row] < 0)],
    descriptions: changesBetween(piecesOf(before.descriptions), piecesOf(after.descriptions)),
    steps,
    ...(copied.length > 0 && { copied }),
  };
  return {
    frequency: after.frequency,
    dates: bytesOf(after.dates.filter((_, row) => earlierRows[row] < 0)),
    changes: deflateRawSync(JSON.stringify(instructions)),
    numbers: Buffer.concat(parts),
  };
}

function datesAfter(before: Int32Array, added: Int32Array, removedDates: readonly number[]): Int32Array {
  const removed = new Set(removedDates);
  const kept = removed.size > 0 ? before.filter((day) => !removed.has(day)) : before;
  const dates = new Int32Array(kept.length + added.length);
  dates.set(kept);
  dates.set(added, kept.length);
  return added[0] < kept[kept.length - 1] ? dates.sort() : dates;
}

/** Gives a function that puts a stretch of one version into a lane on the last version's dates. */
function placer(finalRows: Int32Array): (lane: Float64Array, stretch: Stretch) => void {
  const firstMoved = finalRows.findIndex((finalRow, row) => finalRow !== row);
  return (lane, { firstRow, values }) => {
    const unmoved = firstMoved < 0 ? values.length : Math.max(0, Math.min(values.length, firstMoved - firstRow));
    if (unmoved > 0) lane.set(values.subarray(0, unmoved), firstRow);
    for (let at = unmoved; at < values.length; at++)
      if (finalRows[firstRow + at] >= 0) lane[finalRows[firstRow + at]] = values[at];
  };
}

/**
 * The table that a whole one becomes after a chain of changes. Each lane is made once, on the last version's dates, so
 * no value is copied twice however long the chain. `readWhole` hands each stored lane to `laneOf`.
 */
export function afterChanges(
  whole: Pick<FlatTable, 'frequency' | 'dates'>,
  readWhole: (laneOf: (stretch: Stretch) => Float64Array) => Pick<FlatTable, 'descriptions' | 'lanes'>,
  chain: readonly TableChanges[],
): FlatTable {
  const instructions = chain.map(({ changes }) => fromJson<Instructions>(inflateRawSync(changes).toString()));
  const allDates = [whole.dates];
  for (const [link, { dates }] of chain.entries())
    allDates.push(datesAfter(allDates[link], daysIn(dates), instructions[link].removedDates));
  const dates = allDates[chain.length];
  // Worked backwards, so that a date which was removed and later added again starts empty.
  const finalRows = [dates.map((_, row) => row)];
  for (let link = chain.length - 1; link >= 0; link--)
    finalRows.unshift(rowsAmong(allDates[link], allDates[link + 1]).map((row) => (row < 0 ? -1 : finalRows[0][row])));
  const [placeWhole, ...placers] = finalRows.map(placer);
  const emptyLane = (): Float64Array => new Float64Array(dates.length).fill(NaN);

  let { descriptions, lanes } = readWhole((stretch) => {
    if (chain.length === 0 && stretch.values.length === dates.length) return stretch.values;
    const lane = emptyLane();
    placeWhole(lane, stretch);
    return lane;
  });
  if (chain.length === 0) return { ...whole, descriptions, lanes };

  for (const [link, { steps, copied = [] }] of instructions.entries()) {
    const earlier = [...lanes, ...copied.map((lane) => lanes[lane].slice())];
    const numbers = doublesIn(chain[link].numbers);
    lanes = [];
    for (let step = 0, next = 0, expected = 0; step < steps.length;) {
      const [origin, distance, runCount] = [steps[step++], steps[step++], steps[step++]];
      const lane = origin === NEW ? emptyLane() : earlier[(expected += distance + 1) - 1];
      if (origin === RESCALED)
        for (let row = 0, factor = numbers[next++]; row < lane.length; row++) lane[row] *= factor;
      for (let run = 0; run < runCount; run++)
        placers[link](lane, { firstRow: steps[step++], values: numbers.subarray(next, (next += steps[step++])) });
      lanes.push(lane);
    }
  }
  descriptions = instructions
    .reduce((pieces, each) => withChanges(pieces, each.descriptions), piecesOf(descriptions))
    .join('');
  return { frequency: chain[chain.length - 1].frequency, dates, descriptions, lanes };
}
