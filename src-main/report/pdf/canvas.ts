import { buffer } from 'node:stream/consumers';
import PdfDocument from 'pdfkit';
import { protectedBy } from './protection';
import { InputError } from '../../contract/basics/errors';
import type { Box } from '../vector-canvas';
import type { Line } from './typesetter';

/** An element of the reading order. It is created when something is first drawn in it. */
export interface Tag {
  type: string;
  parent?: Tag;
  alt?: string;
  /** What a table's header names. */
  scope?: 'Row' | 'Column';
}

export type Align = 'left' | 'centre' | 'right';

const SHIFT: Record<Align, number> = { left: 0, centre: 0.5, right: 1 };
/** From the middle of a line of figures down to its baseline, in ems. */
const BASELINE_DROP = 0.35;

export function at(...numbers: number[]): string {
  return numbers.map((value) => Math.round(value * 100) / 100).join(' ');
}

/** A tagged PDF, drawn on in points from the top left. Whatever is drawn outside `tagged` is not read out. */
export class Canvas {
  readonly pdf: PDFKit.PDFDocument;
  private readonly root: PDFKit.PDFStructureElement;
  private marking: 'nothing' | 'decoration' | 'content' = 'nothing';
  private readonly elements = new WeakMap<Tag, PDFKit.PDFStructureElement>();
  /** The rows of tables on the open page. They are written out with it, or a long table would keep every cell in memory. */
  private rows: PDFKit.PDFStructureElement[] = [];
  private readonly written: Buffer[] = [];

  constructor(
    private readonly size: [width: number, height: number],
    language: string,
    info: PDFKit.DocumentInfo,
    password?: string,
  ) {
    this.pdf = new PdfDocument({
      autoFirstPage: false,
      displayTitle: true,
      tagged: true,
      pdfVersion: '1.7',
      lang: language,
      info,
      font: '',
      ...(password !== undefined && protectedBy(password)),
    });
    this.root = this.pdf.struct('Document');
    this.pdf.addStructure(this.root);
  }

  addPage(): void {
    this.endMarking();
    this.pdf.addPage({ size: this.size, margin: 0 });
    for (const row of this.rows) row.end();
    this.rows = [];
    // pdfkit queues each line that it writes as an object of its own.
    const bytes = this.pdf.read() as Buffer | null;
    if (bytes) this.written.push(bytes);
  }

  tagged(tag: Tag | null, draw: () => void): void {
    if (!tag || this.marking === 'content') return draw();
    this.endMarking();
    this.elementOf(tag).add(this.pdf.markStructureContent(tag.type));
    this.marking = 'content';
    draw();
    this.endMarking();
  }

  /** `y` is the middle of the line, and `x` the edge or centre that `align` names. */
  write({ stretches, width }: Line, x: number, y: number, align: Align = 'left'): void {
    let left = x - width * SHIFT[align];
    for (const { text, face, type, width: own } of stretches) {
      this.drawing()
        .font(face.forPdf)
        .fontSize(type.size)
        .fillColor(type.colour, 1)
        .text(text, left, y + type.size * BASELINE_DROP, {
          lineBreak: false,
          baseline: 'alphabetic',
          oblique: type.isSlanted ? 11 : false,
        });
      left += own;
    }
  }

  fill(path: string, colour: string, opacity = 1): void {
    this.drawing().fillColor(colour, opacity).path(path).fill();
  }

  box({ x, y, width, height }: Box, colour: string): void {
    this.fill(`M${at(x, y)}h${at(width)}v${at(height)}h${at(-width)}Z`, colour);
  }

  stroke(path: string, colour: string, thickness: number, dashes: readonly number[] = []): void {
    this.drawing()
      .strokeColor(colour, 1)
      .lineWidth(thickness)
      .lineJoin('round')
      .addContent(`[${at(...dashes)}] 0 d`)
      .path(path)
      .stroke();
  }

  rule(x: number, y: number, width: number, colour: string, thickness = 0.4): void {
    this.stroke(`M${at(x, y)}h${at(width)}`, colour, thickness);
  }

  /** A PNG in base64, as large as fits. */
  logo(png: string, { x, y, width, height }: Box, align: 'left' | 'right'): void {
    try {
      this.drawing().image(`data:image/png;base64,${png}`, x, y, {
        fit: [width, height],
        valign: 'center',
        ...(align === 'right' && { align }),
      });
    } catch {
      throw new InputError('The logo cannot be read.', 'Choose it again under Branding.');
    }
  }

  async finish(): Promise<Buffer> {
    this.endMarking();
    this.root.end();
    this.pdf.end();
    return Buffer.concat([...this.written, await buffer(this.pdf)]);
  }

  private elementOf(tag: Tag): PDFKit.PDFStructureElement {
    const known = this.elements.get(tag);
    if (known) return known;
    const { type, parent, ...options } = tag;
    const element = this.pdf.struct(type, options);
    (parent ? this.elementOf(parent) : this.root).add(element);
    this.elements.set(tag, element);
    if (type === 'TR') this.rows.push(element);
    return element;
  }

  private drawing(): PDFKit.PDFDocument {
    if (this.marking === 'nothing') {
      this.pdf.markContent('Artifact');
      this.marking = 'decoration';
    }
    return this.pdf;
  }

  private endMarking(): void {
    if (this.marking !== 'nothing') this.pdf.endMarkedContent();
    this.marking = 'nothing';
  }
}
