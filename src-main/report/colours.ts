function channelsOf(colour: string): number[] {
  return [1, 3, 5].map((place) => parseInt(colour.slice(place, place + 2), 16));
}

/** `share` of the way from one colour to the other. */
export function mixed(from: string, to: string, share: number): string {
  const target = channelsOf(to);
  const levels = channelsOf(from).map((level, channel) => Math.round(level + (target[channel] - level) * share));
  return `#${levels.map((level) => level.toString(16).padStart(2, '0')).join('')}`;
}

/** A firm's colour as it can be used for text and under white text: darkened, if it is too light for that. */
export function asInk(colour: string, lightest = 0.55): string {
  const [red, green, blue] = channelsOf(colour);
  const lightness = (0.3 * red + 0.59 * green + 0.11 * blue) / 255;
  return mixed(colour, '#000000', lightness > lightest ? 1 - (lightest - 0.15) / lightness : 0);
}
