// AssemblyScript. One month of a plain sort, for `plainSortRule`. A table holds each asset's months side by side.
import { numberAt, setNumber, wholeAt } from './lanes';
import { flagLowest } from './ordering';

/** Lists the assets that have a value in the month in both tables, with their signals. Gives their number. */
export function gather(
  signals: usize,
  trading: usize,
  assetCount: i32,
  monthCount: i32,
  month: i32,
  values: usize,
  assets: usize,
): i32 {
  let count = 0;
  for (let asset = 0, cell = month; asset < assetCount; asset++, cell += monthCount) {
    const value = numberAt(signals, cell);
    setNumber(values, count, value);
    store<i32>(assets + (usize(count) << 2), asset);
    count += i32(!isNaN(value)) & i32(!isNaN(numberAt(trading, cell)));
  }
  return count;
}

/** Adds `share` to the weight of each listed asset whose rank, from 0, is at least `from` and under `to`. `room` holds 10 bytes an asset. */
export function addToRanks(
  values: usize,
  assets: usize,
  count: i32,
  from: i32,
  to: i32,
  share: f64,
  room: usize,
  weights: usize,
): void {
  const below = room + (usize(count) << 3);
  const within = below + count;
  flagLowest(values, count, from, room, below);
  flagLowest(values, count, to, room, within);
  for (let place = 0; place < count; place++) {
    const asset = wholeAt(assets, place);
    const isIn = i32(load<u8>(within + place)) - i32(load<u8>(below + place));
    setNumber(weights, asset, numberAt(weights, asset) + share * isIn);
  }
}
