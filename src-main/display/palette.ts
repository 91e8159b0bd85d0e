import type { CellValue, TableExhibit } from '../contract/exhibits/exhibit';

export interface ChartTheme {
  series: string[];
  neutral: string;
  /** The colours of a heat map, below and above its centre. */
  heat: [string, string];
  paper: string;
  text: string;
  grid: string;
  axis: string;
}

// After the colour-blind-safe set of Okabe and Ito, with its yellow and black replaced so that thin lines show.
export const LIGHT_THEME: ChartTheme = {
  series: ['#17365d', '#d55e00', '#009e73', '#56b4e9', '#cc79a7', '#e69f00', '#7b5ea7', '#8a6d3b'],
  neutral: '#a6afba',
  heat: ['#d55e00', '#2f7ed8'],
  paper: '#ffffff',
  text: '#566170',
  grid: '#e6e9ee',
  axis: '#9aa4b1',
};

export const DARK_THEME: ChartTheme = {
  series: ['#c9d9f2', '#f0813a', '#2fc49b', '#4aa3dc', '#de93bc', '#f0b73d', '#a58bd6', '#b89a63'],
  neutral: '#66717f',
  heat: ['#b8541a', '#2f6fbf'],
  paper: '#181f29',
  text: '#a3aebc',
  grid: '#28313d',
  axis: '#5b6675',
};

export const PALETTE_SIZE = LIGHT_THEME.series.length;

export function seriesColour(colour: number | null, theme: ChartTheme): string {
  return colour === null ? theme.neutral : theme.series[colour % PALETTE_SIZE];
}

/**
 * A strategy's colour follows its place in the study, so it is the same in every exhibit.
 * Past the palette's end, one that would clash with another on show takes a free colour.
 */
export function assignColours(places: readonly number[]): number[] {
  const taken = new Set(places.filter((place) => place < PALETTE_SIZE));
  return places.map((place) => {
    if (place < PALETTE_SIZE) return place;
    let colour = place % PALETTE_SIZE;
    while (taken.has(colour) && taken.size < PALETTE_SIZE) colour = (colour + 1) % PALETTE_SIZE;
    taken.add(colour);
    return colour;
  });
}

const FULLEST_SHADE = 0.55;

export function withOpacity(colour: string, opacity: number): string {
  return (
    colour +
    Math.round(opacity * 255)
      .toString(16)
      .padStart(2, '0')
  );
}

/** How dark a cell of a heat map is: from −1 at its fullest below the centre, to 1 above. */
export function heatOf({ shading }: TableExhibit, value: CellValue): number | null {
  if (!shading || typeof value !== 'number' || !(shading.reach > 0)) return null;
  return Math.max(-1, Math.min(1, (value - shading.centre) / shading.reach));
}

/** The colour behind a cell of a heat map, as #rrggbbaa. */
export function cellShade(table: TableExhibit, value: CellValue, theme: ChartTheme): string | null {
  const heat = heatOf(table, value);
  return heat === null ? null : withOpacity(theme.heat[Number(heat > 0)], Math.abs(heat) * FULLEST_SHADE);
}
