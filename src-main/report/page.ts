import { buffer } from 'node:stream/consumers';
import PdfDocument from 'pdfkit';
import type { Branding, Report } from '../contract/documents/report';
import type { View } from '../contract/exhibits/view';
import { memoised } from '../core/caching';
import { LIGHT_THEME, PALETTE_SIZE, type ChartTheme } from '../display/palette';
import { asInk } from './colours';
import type { Fonts, Weight } from './fonts';
import type { Surface } from './vector-canvas';

export interface TextStyle {
  size: number;
  weight?: Weight;
  colour?: string;
  align?: 'left' | 'right';
}

export const COLOURS = {
  ink: '#16202c',
  muted: '#566170',
  rule: '#d9dee5',
  wash: '#f4f6f9',
  warning: '#8a4b00',
  warningWash: '#fdf3e2',
};

export const STYLES = {
  heading: { size: 10.5, weight: 'bold' },
  subheading: { size: 7.5, colour: COLOURS.muted },
  body: { size: 8.5 },
} satisfies Record<string, TextStyle>;

export const MARGIN = { side: 46, top: 62, bottom: 62 };
export const GAP = 17;

const LINE_GAP_IN_EMS = 0.2;

type Element = PDFKit.PDFStructureElement;

/** In a report on one strategy, the firm's colour goes to the strategy, and the first of the study's others turns grey. */
function seriesColours(views: readonly View[], brand: string): string[] {
  const subject = views.find((view) => 'strategy' in view);
  const place = subject?.study.strategies.findIndex(({ name }) => name === subject.strategy) ?? 0;
  return LIGHT_THEME.series.with(0, '#8d98a7').with(Math.max(0, place) % PALETTE_SIZE, brand);
}

/** A tagged PDF that is filled from the top down. Pages break only where `reserve` says, never inside pdfkit. */
export class Page {
  readonly pdf: PDFKit.PDFDocument;
  readonly root: Element;
  readonly brand: string;
  readonly theme: ChartTheme;
  readonly locale: string;
  /** Between the margins. */
  readonly width: number;
  y = MARGIN.top;
  private isMarking = false;
  private readonly measured = memoised((key: string) => {
    const [what, text, width, style] = JSON.parse(key) as ['height' | 'width', string, number, TextStyle];
    const options = this.options(text, width, style);
    return what === 'height' ? this.pdf.heightOfString(text || ' ', options) : this.pdf.widthOfString(text, options);
  });

  constructor(
    private readonly fonts: Fonts,
    { title, genre, paper, locale, views }: Report,
    { firm, colour }: Branding,
    createdAt: Date,
    /** Of the height of its charts. */
    readonly plotScale: number,
  ) {
    this.pdf = new PdfDocument({
      size: paper.toUpperCase(),
      margin: 0,
      bufferPages: true,
      displayTitle: true,
      tagged: true,
      pdfVersion: '1.7',
      lang: 'en',
      info: {
        Title: title,
        Subject: genre,
        ...(firm && { Author: firm }),
        Creator: 'Ballast',
        Producer: 'Ballast',
        CreationDate: createdAt,
      },
      // A default font would be opened under a second name, and pdfkit would then read it again at every use.
      font: '',
    });
    this.root = this.pdf.struct('Document');
    this.pdf.addStructure(this.root);
    [this.brand, this.locale, this.width] = [asInk(colour), locale, this.pdf.page.width - 2 * MARGIN.side];
    this.theme = { ...LIGHT_THEME, series: seriesColours(views, this.brand) };
  }

  get count(): number {
    return this.pdf.bufferedPageRange().count;
  }

  /** Starts a new page unless `height` fits on this one, and says whether it did. */
  reserve(height: number): boolean {
    if (this.y + height <= this.pdf.page.height - MARGIN.bottom || this.y === MARGIN.top) return false;
    this.pdf.addPage();
    this.y = MARGIN.top;
    return true;
  }

  /** An element of the reading order, to put others in. */
  group(type: string, parent = this.root, options = {}): Element {
    const element = this.pdf.struct(type, options);
    parent.add(element);
    return element;
  }

  /** What `draw` puts on the page is read as one element. */
  tagged<Value>(type: string, draw: () => Value, parent = this.root, options = {}): Value {
    const element = this.group(type, parent, options);
    element.add(this.pdf.markStructureContent(type));
    const value = this.marking(draw);
    element.end();
    return value;
  }

  /** What `draw` puts on the page is not read out. */
  decoration(draw: () => unknown): void {
    if (this.isMarking) return void draw();
    this.pdf.markContent('Artifact');
    this.marking(draw);
  }

  heightOf(text: string, width: number, style: TextStyle): number {
    return this.measured(JSON.stringify(['height', this.fonts.printable(text), width, style]));
  }

  widthOf(text: string, style: TextStyle): number {
    return this.measured(JSON.stringify(['width', this.fonts.printable(text), this.width, style]));
  }

  /** Writes wrapped text, and gives its height. */
  write(text: string, x: number, y: number, width: number, style: TextStyle): number {
    const shown = this.fonts.printable(text);
    this.pdf.fillColor(style.colour ?? COLOURS.ink, 1).text(shown, x, y, this.options(shown, width, style));
    return this.heightOf(text, width, style);
  }

  /** As much of the text as fits on one line. */
  shortened(text: string, width: number, style: TextStyle): string {
    const letters = Array.from(text);
    if (this.widthOf(text, style) <= width) return text;
    while (letters.length > 0 && this.widthOf(`${letters.join('')}…`, style) > width) letters.pop();
    return `${letters.join('')}…`;
  }

  rule(y: number, colour = COLOURS.rule, thickness = 0.4, x = MARGIN.side, width = this.width): void {
    this.decoration(() => this.surface.stroke(`M${x} ${y}h${width}`, { colour, opacity: 1 }, thickness, []));
  }

  box(x: number, y: number, width: number, height: number, colour: string, opacity = 1): void {
    this.decoration(() => this.pdf.rect(x, y, width, height).fillColor(colour, opacity).fill());
  }

  headingHeight({ title, subtitle }: { title: string; subtitle?: string }, width = this.width): number {
    return (
      this.heightOf(title, width, STYLES.heading) +
      (subtitle ? this.heightOf(subtitle, width, STYLES.subheading) + 4 : 2)
    );
  }

  /** Also makes its bookmark. */
  heading({ title, subtitle }: { title: string; subtitle?: string }, x = MARGIN.side, width = this.width): void {
    this.pdf.outline.addItem(title);
    const titleHeight = this.tagged('H2', () =>
      this.write(title, x, this.y, width, { ...STYLES.heading, colour: this.brand }),
    );
    if (subtitle) this.tagged('P', () => this.write(subtitle, x, this.y + titleHeight, width, STYLES.subheading));
  }

  get surface(): Surface {
    const { pdf } = this;
    return {
      save: () => void pdf.save(),
      restore: () => void pdf.restore(),
      transform: (matrix) => void pdf.transform(...matrix),
      clip: (path) => void pdf.path(path).clip(),
      fill: (path, { colour, opacity }) => void pdf.fillColor(colour, opacity).path(path).fill(),
      stroke: (path, { colour, opacity }, width, dashes) =>
        void pdf
          .strokeColor(colour, opacity)
          .lineWidth(width)
          .lineJoin('round')
          .addContent(`[${dashes.map((length) => length.toFixed(2)).join(' ')}] 0 d`)
          .path(path)
          .stroke(),
      text: (text, left, baseline, size, { colour, opacity }) =>
        void pdf
          .font(this.fonts.faceFor(text).forPdf)
          .fontSize(size)
          .fillColor(colour, opacity)
          .text(this.fonts.printable(text), left, baseline, { lineBreak: false, baseline: 'alphabetic' }),
      widthOf: (text, size) => this.widthOf(text, { size }),
    };
  }

  finish(): Promise<Buffer> {
    this.root.end();
    this.pdf.end();
    return buffer(this.pdf);
  }

  private marking<Value>(draw: () => Value): Value {
    this.isMarking = true;
    const value = draw();
    this.isMarking = false;
    this.pdf.endMarkedContent();
    return value;
  }

  private options(text: string, width: number, style: TextStyle): PDFKit.Mixins.TextOptions {
    this.pdf.font(this.fonts.faceFor(text, style.weight).forPdf).fontSize(style.size);
    return { width, align: style.align, lineGap: style.size * LINE_GAP_IN_EMS };
  }
}
