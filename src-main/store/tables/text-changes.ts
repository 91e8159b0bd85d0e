// A long JSON text, such as a table of facts, stored as its differences from an earlier one.

/** New text, or the place and the number of pieces to take from the earlier text. */
export type TextChanges = (string | [number, number])[];

/** Cuts after each item of a list. Part of the format, since stored changes count these pieces. */
export function piecesOf(json: string): string[] {
  return json.split(/(?<=[\]}],)/);
}

export function changesBetween(before: readonly string[], after: readonly string[]): TextChanges {
  const places = new Map(before.map((piece, place) => [piece, place]));
  const changes: TextChanges = [];
  for (const piece of after) {
    const last = changes.at(-1);
    if (Array.isArray(last) && before[last[0] + last[1]] === piece) last[1]++;
    else {
      const place = places.get(piece);
      changes.push(place === undefined ? piece : [place, 1]);
    }
  }
  return changes;
}

export function withChanges(before: readonly string[], changes: TextChanges): string[] {
  const after: string[] = [];
  for (const change of changes) {
    if (typeof change === 'string') after.push(change);
    else for (let place = change[0]; place < change[0] + change[1]; place++) after.push(before[place]);
  }
  return after;
}
