import { MediaQuery } from 'svelte/reactivity';
import { DARK_THEME, LIGHT_THEME, seriesColour, type ChartTheme } from '$display/palette';

const prefersDark = new MediaQuery('prefers-color-scheme: dark');

export function chartTheme(): ChartTheme {
  return prefersDark.current ? DARK_THEME : LIGHT_THEME;
}

export function colourOf(colour: number | null): string {
  return seriesColour(colour, chartTheme());
}
