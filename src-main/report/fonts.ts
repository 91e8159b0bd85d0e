import { FALLBACK_FONT, STAND_IN, bundledFace, tidied, type Face } from './faces';

export type Weight = 'regular' | 'bold';

const FILES: Record<Weight, string> = { regular: 'Inter_400Regular.ttf', bold: 'Inter_600SemiBold.ttf' };

/** The faces of a research report, which sets each text in one of them. */
export class Fonts {
  /** The characters that were asked for, and that the face lacks. */
  readonly missing = new Set<string>();

  constructor(private readonly folder: string) {}

  /** Inter, unless the fallback has a character of the text that Inter lacks. */
  faceFor(text: string, weight: Weight = 'regular'): Face {
    const inter = bundledFace(this.folder, FILES[weight]);
    const lacking = (text.match(/[^\n -~]/gu) ?? []).filter((letter) => !inter.has(letter));
    const fallback = lacking.length > 0 ? bundledFace(this.folder, FALLBACK_FONT) : inter;
    return lacking.some(fallback.has) ? fallback : inter;
  }

  /** A character that the face lacks shows as a box, rather than as nothing. */
  printable(text: string): string {
    const tidy = tidied(text);
    const face = this.faceFor(tidy);
    return tidy.replace(/[^\n -~]/gu, (letter) => (face.has(letter) ? letter : (this.missing.add(letter), STAND_IN)));
  }

  readonly widthOf = (text: string, size: number): number => this.faceFor(text).widthInEms(text) * size;
}
