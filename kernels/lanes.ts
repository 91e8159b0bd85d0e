// AssemblyScript. What the kernels share.

export function sumOfLanes(pair: v128): f64 {
  return f64x2.extract_lane(pair, 0) + f64x2.extract_lane(pair, 1);
}

/** The double at `index` in the run that starts at the byte `run`. */
export function numberAt(run: usize, index: i32): f64 {
  return load<f64>(run + (usize(index) << 3));
}

/** That double and the next. */
export function pairAt(run: usize, row: i32): v128 {
  return v128.load(run + (usize(row) << 3));
}

export function setNumber(run: usize, index: i32, value: f64): void {
  store<f64>(run + (usize(index) << 3), value);
}

export function wholeAt(run: usize, index: i32): i32 {
  return load<i32>(run + (usize(index) << 2));
}
