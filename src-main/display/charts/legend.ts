import type { Drawing } from '../../contract/exhibits/exhibit';

export interface LegendEntry {
  name: string;
  colour: number | null;
  shape: 'line' | 'dot' | 'block' | 'shade';
}

const SHAPES = {
  line: 'line',
  step: 'line',
  area: 'line',
  band: 'shade',
  boxes: 'shade',
  stack: 'block',
  bars: 'block',
  dots: 'dot',
  marks: 'dot',
} as const;

/** A series with no name needs no entry. */
export function legendOf(drawing: Drawing): LegendEntry[] {
  const entries = drawing.series.flatMap(({ name, colour, style }) =>
    name ? { name, colour, shape: SHAPES[style] } : [],
  );
  const shade = drawing.type === 'chart' && drawing.shade;
  return shade ? [...entries, { name: shade.name, colour: null, shape: 'shade' }] : entries;
}
