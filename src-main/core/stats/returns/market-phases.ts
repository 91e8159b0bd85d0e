const WINDOW = 8;
const SHORTEST_PHASE = 4;
const SHORTEST_CYCLE = 16;
const LARGE_MOVE = 0.2;

interface Turn {
  place: number;
  /** 1 for a peak, −1 for a trough. */
  sign: number;
}

/** Of two peaks in a row the higher stays, and of two troughs the lower. */
function alternate(turns: Turn[], levels: Float64Array): Turn[] {
  const kept: Turn[] = [];
  for (const turn of turns) {
    const last = kept.at(-1);
    if (last?.sign !== turn.sign) kept.push(turn);
    else if (turn.sign * (levels[turn.place] - levels[last.place]) > 0) kept[kept.length - 1] = turn;
  }
  return kept;
}

/** Pagan and Sossounov (2003): whether each level was reached in a bear phase. Turns are dated with hindsight. */
export function bearPhases(levels: Float64Array): boolean[] {
  const isTurn = (place: number, sign: number): boolean =>
    place >= WINDOW &&
    place < levels.length - WINDOW &&
    levels.subarray(place - WINDOW, place + WINDOW + 1).every((level) => sign * (levels[place] - level) >= 0);
  let turns = alternate(
    [...levels.keys()].flatMap((place) =>
      [1, -1].filter((sign) => isTurn(place, sign)).map((sign) => ({ place, sign })),
    ),
    levels,
  );
  for (;;) {
    const all = turns;
    const isLarge = (index: number): boolean =>
      Math.abs(levels[all[index + 1].place] / levels[all[index].place] - 1) > LARGE_MOVE;
    const phase = all.findIndex(
      ({ place }, index) => index + 1 < all.length && all[index + 1].place - place < SHORTEST_PHASE && !isLarge(index),
    );
    const cycle = all.findIndex(
      ({ place }, index) => index + 2 < all.length && all[index + 2].place - place < SHORTEST_CYCLE,
    );
    if (phase < 0 && cycle < 0) break;
    turns = alternate(all.toSpliced((phase >= 0 ? phase : cycle) + 1, 1), levels);
  }
  return Array.from(levels, (_, place) => {
    const last = turns.findLast((turn) => turn.place < place);
    return last ? last.sign > 0 : turns.at(0)?.sign === -1;
  });
}
