import { join } from 'node:path';
import { buffer } from 'node:stream/consumers';
import PdfDocument from 'pdfkit';

export type Weight = 'regular' | 'bold';

export interface TextStyle {
  size: number;
  weight?: Weight;
  colour?: string;
  align?: 'left' | 'right';
}

export const COLOURS = {
  ink: '#16202c',
  muted: '#566170',
  navy: '#17365d',
  rule: '#d9dee5',
  wash: '#f4f6f9',
  warning: '#8a4b00',
  warningWash: '#fdf3e2',
};

export const STYLES = {
  heading: { size: 10.5, weight: 'bold', colour: COLOURS.navy },
  subheading: { size: 7.5, colour: COLOURS.muted },
  body: { size: 8.5 },
} satisfies Record<string, TextStyle>;

export const A4 = { width: 595.28, height: 841.89 };
export const MARGIN = { side: 46, top: 62, bottom: 62 };
export const CONTENT_WIDTH = A4.width - 2 * MARGIN.side;
export const GAP = 18;

export const FONT_FILES: Record<Weight, string> = { regular: 'Inter_400Regular.ttf', bold: 'Inter_600SemiBold.ttf' };
const LINE_GAP_IN_EMS = 0.2;

/** A PDF that is filled from the top down. Pages break only where `reserve` says, never inside pdfkit. */
export class Page {
  readonly pdf: PDFKit.PDFDocument;
  y = MARGIN.top;

  constructor(fontFolder: string, title: string, createdAt: Date) {
    const info = { Title: title, Creator: 'Ballast', Producer: 'Ballast', CreationDate: createdAt };
    this.pdf = new PdfDocument({
      size: 'A4',
      margin: 0,
      bufferPages: true,
      displayTitle: true,
      lang: 'en',
      info,
      // A default font would be opened under a second name, and pdfkit would then read its file again at every use.
      font: '',
    });
    for (const [weight, file] of Object.entries(FONT_FILES)) this.pdf.registerFont(weight, join(fontFolder, file));
  }

  /** Starts a new page unless `height` fits on this one, and says whether it did. */
  reserve(height: number): boolean {
    if (this.y + height <= A4.height - MARGIN.bottom || this.y === MARGIN.top) return false;
    this.pdf.addPage();
    this.y = MARGIN.top;
    return true;
  }

  private options(text: string, width: number, style: TextStyle): PDFKit.Mixins.TextOptions {
    this.pdf.font(style.weight ?? 'regular').fontSize(style.size);
    const isFigure = style.align === 'right' && !/\p{L}{4}/u.test(text);
    return {
      width,
      align: style.align,
      lineGap: style.size * LINE_GAP_IN_EMS,
      // Inter's contextual alternates would turn a name such as "2x3" into "2×3". pdfkit's types lack this form.
      features: { calt: false, tnum: isFigure } as unknown as PDFKit.Mixins.OpenTypeFeatures[],
    };
  }

  heightOf(text: string, width: number, style: TextStyle): number {
    return this.pdf.heightOfString(text || ' ', this.options(text, width, style));
  }

  widthOf(text: string, style: TextStyle): number {
    return this.pdf.widthOfString(text, this.options(text, CONTENT_WIDTH, style));
  }

  /** Writes wrapped text, and gives its height. */
  write(text: string, x: number, y: number, width: number, style: TextStyle): number {
    const height = this.heightOf(text, width, style);
    this.pdf.fillColor(style.colour ?? COLOURS.ink).text(text, x, y, this.options(text, width, style));
    return height;
  }

  rule(y: number, colour = COLOURS.rule, thickness = 0.4, x = MARGIN.side, width = CONTENT_WIDTH): void {
    this.pdf
      .moveTo(x, y)
      .lineTo(x + width, y)
      .lineWidth(thickness)
      .stroke(colour);
  }

  headingHeight({ title, subtitle }: { title: string; subtitle: string }, width = CONTENT_WIDTH): number {
    return this.heightOf(title, width, STYLES.heading) + this.heightOf(subtitle, width, STYLES.subheading) + 4;
  }

  heading({ title, subtitle }: { title: string; subtitle: string }, x = MARGIN.side, width = CONTENT_WIDTH): void {
    const titleHeight = this.write(title, x, this.y, width, STYLES.heading);
    this.write(subtitle, x, this.y + titleHeight, width, STYLES.subheading);
  }

  finish(): Promise<Buffer> {
    this.pdf.end();
    return buffer(this.pdf);
  }
}
