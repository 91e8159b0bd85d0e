import type { Branding } from '../../contract/documents/report';
import { memoised } from '../../core/caching';
import { FALLBACK_FONT, RIGHT_TO_LEFT, STAND_IN, bundledFace, firmFace, tidied, type Face } from '../faces';
import { SECOND_CHOICE, type FaceRole, type HouseStyle } from './house-styles';

export interface Type {
  role: FaceRole;
  size: number;
  colour: string;
  /** Leans a face that has no italic of its own. */
  isSlanted?: boolean;
}

export interface Span {
  text: string;
  type: Type;
}

/** Text in one face. */
interface Stretch extends Span {
  face: Face;
  width: number;
}

export interface Line {
  stretches: Stretch[];
  width: number;
}

const BOLD_ROLES: FaceRole[] = ['bold', 'heading', 'tableBold'];
// After a space, after a hyphen or slash within a word, and between ideographs.
const BREAKS = /(?<= )(?! )|(?<=\p{L}[-/])(?=\p{L})|(?<=[\u3000-\u9fff])(?![、。，）」])|(?=\n)|(?<=\n)/u;

/** Measures text and breaks it into lines, taking each character from the first face that has it. */
export class Typesetter {
  /** The characters that were asked for, and that no face has. */
  readonly missing = new Set<string>();

  constructor(
    private readonly folder: string,
    private readonly style: HouseStyle,
    private readonly branding: Pick<Branding, 'font' | 'boldFont'>,
  ) {}

  get hasItalic(): boolean {
    return !this.branding.font;
  }

  line(text: string, type: Type): Line {
    return joined(this.stretchesOf({ text: tidied(text).replaceAll('\n', ' '), type }));
  }

  width(text: string, type: Type): number {
    return this.line(text, type).width;
  }

  /** As much of the text as fits on one line. */
  shortened(text: string, type: Type, width: number): Line {
    const letters = Array.from(text);
    let line = this.line(text, type);
    while (line.width > width && letters.pop()) line = this.line(`${letters.join('').trimEnd()}…`, type);
    return line;
  }

  wrap(spans: readonly Span[], width: number): Line[] {
    const lines: Stretch[][] = [[]];
    let used = 0;
    for (const word of this.wordsOf(spans, width)) {
      const isNewLine = word[0].text === '\n';
      if (isNewLine || (used > 0 && used + joined(word).width > width + 0.01)) {
        lines.push([]);
        used = 0;
      }
      if (isNewLine) continue;
      lines[lines.length - 1].push(...word);
      used += word.reduce((total, each) => total + each.width, 0);
    }
    return lines.map(joined);
  }

  /** What stays together on a line. A word that is wider than the line is cut into letters. */
  private wordsOf(spans: readonly Span[], width: number): Stretch[][] {
    const words: Stretch[][] = [];
    let isOpen = false;
    for (const { text, type } of spans)
      for (const [place, part] of tidied(text).split(BREAKS).entries()) {
        if (!part) continue;
        const stretches = this.stretchesOf({ text: part, type });
        if (place === 0 && isOpen && part !== '\n') words[words.length - 1].push(...stretches);
        else words.push(stretches);
        isOpen = !/[ \n]$/.test(part);
      }
    return words.flatMap((word) =>
      joined(word).width > width + 0.01
        ? word.flatMap(({ text, type }) => Array.from(text, (letter) => this.stretchesOf({ text: letter, type })))
        : [word],
    );
  }

  private readonly firstChoice = memoised((role: FaceRole): Face => {
    const { font, boldFont = font } = this.branding;
    const own = font && (BOLD_ROLES.includes(role) ? boldFont : font);
    return own ? firmFace(own) : bundledFace(this.folder, this.style.files[role]);
  });

  private faceFor(letter: string, role: FaceRole): Face | undefined {
    if (RIGHT_TO_LEFT.test(letter)) return undefined;
    if (letter === '\n' || this.firstChoice(role).has(letter)) return this.firstChoice(role);
    const second = bundledFace(this.folder, SECOND_CHOICE[BOLD_ROLES.includes(role) ? 'bold' : 'regular']);
    if (second.has(letter)) return second;
    const last = bundledFace(this.folder, FALLBACK_FONT);
    return last.has(letter) ? last : undefined;
  }

  private stretchesOf({ text, type }: Span): Stretch[] {
    const parts: { text: string; face: Face }[] = [];
    for (const wanted of text.replaceAll('\u00a0', ' ')) {
      const found = this.faceFor(wanted, type.role);
      if (!found) this.missing.add(wanted);
      const [letter, face] = found ? [wanted, found] : [STAND_IN, bundledFace(this.folder, SECOND_CHOICE.regular)];
      const last = parts.at(-1);
      if (last?.face === face) last.text += letter;
      else parts.push({ text: letter, face });
    }
    return parts.map((part) => ({ ...part, type, width: part.face.widthInEms(part.text) * type.size }));
  }
}

/** Neighbours in the same face become one. A space at the end takes no room. */
function joined(all: readonly Stretch[]): Line {
  const stretches: Stretch[] = [];
  for (const each of all) {
    const last = stretches.at(-1);
    if (last?.face === each.face && last.type === each.type)
      stretches[stretches.length - 1] = { ...last, text: last.text + each.text, width: last.width + each.width };
    else stretches.push(each);
  }
  const end = stretches.at(-1);
  const hanging = end?.text.endsWith(' ') ? end.face.widthInEms(' ') * end.type.size : 0;
  return { stretches, width: stretches.reduce((total, { width }) => total + width, 0) - hanging };
}
