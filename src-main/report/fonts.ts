import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { create, type Font } from 'fontkit';

export type Weight = 'regular' | 'bold';

const FILES: Record<Weight, string> = { regular: 'Inter_400Regular.ttf', bold: 'Inter_600SemiBold.ttf' };
const STAND_IN = '□';

export class Fonts {
  readonly bytes: Record<Weight, Buffer>;
  /** The characters that were asked for, and that the font lacks. */
  readonly missing = new Set<string>();
  private readonly regular: Font;

  constructor(folder: string) {
    this.bytes = { regular: readFileSync(join(folder, FILES.regular)), bold: readFileSync(join(folder, FILES.bold)) };
    this.regular = create(this.bytes.regular) as Font;
  }

  /** A character that the font lacks shows as a box, rather than as nothing. */
  printable(text: string): string {
    return text.normalize().replace(/[^\n -~]/gu, (letter) => {
      if (/[\p{Cc}\p{Cf}\p{Z}\p{VS}]/u.test(letter) && !/[\u00a0\u202f]/.test(letter))
        return /[\p{Z}\t]/u.test(letter) ? ' ' : '';
      if (this.regular.hasGlyphForCodePoint(letter.codePointAt(0) ?? 0)) return letter;
      this.missing.add(letter);
      return STAND_IN;
    });
  }

  readonly widthOf = (text: string, size: number): number =>
    (this.regular.layout(text).advanceWidth * size) / this.regular.unitsPerEm;
}
