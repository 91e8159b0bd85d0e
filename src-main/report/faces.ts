import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { create, type Font } from 'fontkit';
import { InputError } from '../contract/basics/errors';
import { listed, quoted } from '../contract/basics/wording';
import type { DocumentProblem } from '../contract/documents/document-check';
import { RecentValues, memoised } from '../core/caching';

/** For Chinese and Japanese. It is large, so it is opened only for a character that the others lack. */
export const FALLBACK_FONT = 'NotoSansSC_400Regular.ttf';
export const STAND_IN = '□';

// Without these, each character is one glyph: a name such as "2x3" stays as typed, and copies as typed.
const NO_SUBSTITUTES = Object.fromEntries(
  ['calt', 'ccmp', 'clig', 'liga', 'locl', 'rclt', 'rlig', 'rvrn', 'mark', 'mkmk'].map((feature) => [feature, false]),
);
const MOST_WORDS_KEPT = 50_000;

interface ShapedGlyph {
  id: number;
  codePoints: number[];
  advanceWidth: number;
  /** With kerning. */
  xAdvance: number;
}

/** A font file that remembers the words it has shaped, which is most of the work of setting a page. */
export class Face {
  /** The font as pdfkit takes it. Only the glyphs that a document uses are embedded in it. */
  readonly forPdf: Buffer;
  private readonly words = new Map<string, { glyphs: ShapedGlyph[]; width: number }>();

  constructor(private readonly font: Font) {
    const layout = (text: string): object => {
      const glyphs = text.split(/( )/).flatMap((word) => this.shaped(word).glyphs);
      // pdfkit scales the positions in place, and then asks for their sum.
      const positions = glyphs.map(({ xAdvance }) => ({ xAdvance, yAdvance: 0, xOffset: 0, yOffset: 0 }));
      return {
        glyphs,
        positions,
        get advanceWidth(): number {
          return positions.reduce((total, { xAdvance }) => total + xAdvance, 0);
        },
      };
    };
    this.forPdf = new Proxy(font, {
      get(target, key): unknown {
        const value: unknown = key === 'layout' ? layout : Reflect.get(target, key);
        return typeof value === 'function' ? value.bind(target) : value;
      },
      // pdfkit takes an open font where its types name only a file.
    }) as unknown as Buffer;
  }

  readonly has = memoised((letter: string): boolean => this.font.hasGlyphForCodePoint(letter.codePointAt(0) ?? 0));

  widthInEms(text: string): number {
    return text.split(/( )/).reduce((total, word) => total + this.shaped(word).width, 0) / this.font.unitsPerEm;
  }

  private shaped(word: string): { glyphs: ShapedGlyph[]; width: number } {
    const known = this.words.get(word);
    if (known) return known;
    if (this.words.size > MOST_WORDS_KEPT) this.words.clear();
    const letters = Array.from(word);
    const isFigure = !/\p{L}/u.test(word);
    const glyphs = isFigure ? letters.map(this.figureGlyph) : this.laidOut(word, false);
    const shaped = { glyphs, width: glyphs.reduce((total, { xAdvance }) => total + xAdvance, 0) };
    this.words.set(word, shaped);
    return shaped;
  }

  /** Digits are all of one width, so that they line up in columns. */
  private readonly figureGlyph = memoised((letter: string) => this.laidOut(letter, /[\d+−]/.test(letter))[0]);

  private laidOut(word: string, isTabular: boolean): ShapedGlyph[] {
    const letters = Array.from(word);
    const { glyphs, positions } = this.font.layout(word, { ...NO_SUBSTITUTES, lnum: true, tnum: isTabular });
    return glyphs.map(({ id, codePoints, advanceWidth }, place) => ({
      id,
      // fontkit's own code points depend on what the font was first asked for, and a document must not depend on that.
      codePoints: glyphs.length === letters.length ? [letters[place].codePointAt(0) ?? 0] : codePoints,
      advanceWidth,
      xAdvance: positions[place].xAdvance,
    }));
  }
}

const faceAt = memoised((path: string) => new Face(create(readFileSync(path)) as Font));
const uploaded = new RecentValues(4);

export function bundledFace(folder: string, file: string): Face {
  return faceAt(join(folder, file));
}

function readFont(name: string, bytes: Buffer): Font {
  const refusal = (reason: string): InputError =>
    new InputError(`The font ${quoted(name)} ${reason}.`, 'Choose another TTF or OTF file under Branding.');
  let font: Font;
  try {
    font = create(bytes) as Font;
    if (font.type !== 'TTF') throw new Error('It is a collection, or a web font.');
    const trial = font.createSubset();
    for (const glyph of font.layout('Aa1').glyphs) trial.includeGlyph(glyph);
    trial.encode();
  } catch {
    throw refusal('cannot be read');
  }
  if ((font['OS/2'] as Font['OS/2'] | undefined)?.fsType.noEmbedding) throw refusal('is not licensed for embedding');
  return font;
}

export function firmFace({ name, file }: { name: string; file: string }): Face {
  return uploaded.keep(file, () => new Face(readFont(name, Buffer.from(file, 'base64'))));
}

/** Without control characters, and with one kind of ordinary space and one that does not break. */
export function tidied(text: string): string {
  return text
    .normalize()
    .replace(/[^\n -~]/gu, (letter) =>
      /[\u00a0\u202f]/.test(letter)
        ? '\u00a0'
        : /[\p{Z}\t]/u.test(letter)
          ? ' '
          : /[\p{Cc}\p{Cf}\p{VS}]/u.test(letter)
            ? ''
            : letter,
    );
}

/** Lines are set from left to right, so words in these scripts would come out in reverse. */
export const RIGHT_TO_LEFT = /[\p{sc=Arabic}\p{sc=Hebrew}\p{sc=Syriac}\p{sc=Thaana}\p{sc=Nko}\p{sc=Adlam}]/u;

export function missingProblems(missing: ReadonlySet<string>): DocumentProblem[] {
  const groups = Map.groupBy(missing, (letter) => RIGHT_TO_LEFT.test(letter));
  return Array.from(groups, ([isRightToLeft, letters]) => ({
    kind: 'unprintable',
    message: isRightToLeft
      ? `Ballast cannot set text that runs from right to left, in any font. Each such letter is printed as ${STAND_IN}.`
      : `The font lacks ${listed(letters, 12)}. Each is printed as ${STAND_IN}.`,
    remedy: isRightToLeft ? 'Write those words in another script.' : '',
    link: { to: 'report' },
    holds: true,
  }));
}
