import type { Shade } from '../../contract/documents/client-document';
import type { HouseStyleName } from '../../contract/documents/client-settings';
import type { Branding } from '../../contract/documents/report';
import { asInk, mixed } from '../colours';

/** `display` is for titles and large figures, and `table` for small figures and axes. */
export type FaceRole = 'text' | 'bold' | 'italic' | 'display' | 'heading' | 'table' | 'tableBold';

export interface HouseStyle {
  name: HouseStyleName;
  files: Record<FaceRole, string>;
  sizes: { title: number; section: number; heading: number; lead: number; body: number; table: number; small: number };
  margin: number;
  /** How an item's heading is set off. */
  heading: 'rule-below' | 'rule-above' | 'filled';
  sidebar: { side: 'left' | 'right'; look: 'wash' | 'rule' | 'plain' };
  isStriped: boolean;
}

const INTER = { regular: 'Inter_400Regular.ttf', bold: 'Inter_600SemiBold.ttf' };
const SERIF = { regular: 'SourceSerif4_400Regular.ttf', bold: 'SourceSerif4_600SemiBold.ttf' };
const PLEX = { regular: 'IBMPlexSans_400Regular.ttf', bold: 'IBMPlexSans_600SemiBold.ttf' };

/** For a character that a style's or a firm's font lacks. */
export const SECOND_CHOICE = INTER;

function filesOf(family: typeof INTER, italic: string, display: string): HouseStyle['files'] {
  const { regular, bold } = family;
  return { text: regular, bold, italic, display, heading: bold, table: regular, tableBold: bold };
}

export const HOUSE_STYLE_RULES: Record<HouseStyleName, HouseStyle> = {
  banner: {
    name: 'banner',
    files: filesOf(INTER, 'Inter_400Regular_Italic.ttf', INTER.bold),
    sizes: { title: 22, section: 16, heading: 9.4, lead: 9.6, body: 8.3, table: 7.4, small: 6.3 },
    margin: 38,
    heading: 'rule-below',
    sidebar: { side: 'right', look: 'wash' },
    isStriped: false,
  },
  editorial: {
    name: 'editorial',
    files: filesOf(SERIF, 'SourceSerif4_400Regular_Italic.ttf', SERIF.regular),
    sizes: { title: 27, section: 20, heading: 10.6, lead: 11.4, body: 9.2, table: 8, small: 6.9 },
    margin: 42,
    heading: 'rule-above',
    sidebar: { side: 'left', look: 'rule' },
    isStriped: false,
  },
  grid: {
    name: 'grid',
    files: filesOf(PLEX, 'IBMPlexSans_400Regular_Italic.ttf', 'IBMPlexSans_300Light.ttf'),
    sizes: { title: 26, section: 19, heading: 8.6, lead: 10, body: 8.6, table: 7.6, small: 6.5 },
    margin: 38,
    heading: 'filled',
    sidebar: { side: 'right', look: 'plain' },
    isStriped: true,
  },
};

export const WHITE = '#ffffff';

const LOSS = '#c8502e';
/** Dark text still reads on it. */
const FULLEST_HEAT = 0.42;

export interface Colours {
  brand: string;
  accent: string;
  ink: string;
  muted: string;
  rule: string;
  wash: string;
  warning: string;
  warningWash: string;
  of: (shade: Shade) => string;
  /** Behind a cell of a heat map. */
  ofHeat: (heat: number) => string;
}

export function coloursOf({ colour, accent }: Pick<Branding, 'colour' | 'accent'>): Colours {
  const brand = asInk(colour);
  const second = asInk(accent, 0.75);
  const series = [
    brand,
    second,
    mixed(brand, WHITE, 0.5),
    '#2f8a83',
    '#8a5683',
    mixed(second, WHITE, 0.5),
    '#b5533c',
    '#6b7a35',
  ];
  return {
    brand,
    accent,
    ink: '#1b232e',
    muted: '#5a6472',
    rule: '#d5dae1',
    wash: mixed(brand, WHITE, 0.945),
    warning: '#8a4b00',
    warningWash: '#fdf3e2',
    of: (shade) => (shade === null ? '#a3abb6' : series[shade % series.length]),
    ofHeat: (heat) => mixed(WHITE, heat > 0 ? brand : LOSS, Math.abs(heat) * FULLEST_HEAT),
  };
}
