import { FALLBACK_FONT, bundledFace } from './faces';

/** Measures text as an SVG sets it: in Inter, unless it has a character that only the fallback has. */
export function textWidthIn(folder: string): (text: string, size: number) => number {
  const inter = bundledFace(folder, 'Inter_400Regular.ttf');
  return (text, size) => {
    const lacking = (text.match(/[^\n -~]/gu) ?? []).filter((letter) => !inter.has(letter));
    const fallback = lacking.length > 0 ? bundledFace(folder, FALLBACK_FONT) : inter;
    return (lacking.some(fallback.has) ? fallback : inter).widthInEms(text) * size;
  };
}
