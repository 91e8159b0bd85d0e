interface CanvasState {
  fillStyle: string;
  strokeStyle: string;
  lineWidth: number;
  font: string;
  textAlign: string;
  textBaseline: string;
}

// How far Inter's baseline lies below each of the canvas's anchors, in ems.
const BASELINE_DROP: Record<string, number> = { top: 0.8, middle: 0.36, bottom: -0.2 };
const ALIGN_SHIFT: Record<string, number> = { center: 0.5, right: 1, end: 1 };

/** Splits #rrggbbaa, which pdfkit does not read. Anything but a hex colour is one of Chart.js's invisible defaults. */
function paint(style: string): [colour: string, opacity: number] {
  if (!style.startsWith('#')) return ['#000000', 0];
  return [style.slice(0, 7), style.length > 7 ? parseInt(style.slice(7), 16) / 255 : 1];
}

function rounded(value: number): number {
  return Math.round(value * 100) / 100;
}

/** The part of a 2D canvas that Chart.js's line charts use, drawn as vectors into a PDF. */
export class PdfCanvas implements CanvasState {
  fillStyle = '#000000';
  strokeStyle = '#000000';
  lineWidth = 1;
  font = '10px Inter';
  textAlign = 'left';
  textBaseline = 'alphabetic';
  /** Chart.js reads the size from here. */
  readonly canvas: { width: number; height: number; getContext: () => PdfCanvas };
  /** A canvas keeps its path after painting; a PDF does not, so the path is replayed for each paint. */
  private path: (() => void)[] = [];
  private readonly saved: CanvasState[] = [];

  constructor(
    private readonly pdf: PDFKit.PDFDocument,
    width: number,
    height: number,
  ) {
    this.canvas = { width, height, getContext: () => this };
  }

  save(): void {
    const { fillStyle, strokeStyle, lineWidth, font, textAlign, textBaseline } = this;
    this.saved.push({ fillStyle, strokeStyle, lineWidth, font, textAlign, textBaseline });
    this.pdf.save();
  }

  restore(): void {
    const state = this.saved.pop();
    if (!state) return;
    Object.assign(this, state);
    this.pdf.restore();
  }

  translate(x: number, y: number): void {
    this.pdf.translate(x, y);
  }

  rotate(radians: number): void {
    if (radians !== 0) this.pdf.rotate((radians * 180) / Math.PI);
  }

  beginPath(): void {
    this.path = [];
  }

  moveTo(x: number, y: number): void {
    this.path.push(() => this.pdf.moveTo(rounded(x), rounded(y)));
  }

  lineTo(x: number, y: number): void {
    if (this.path.length === 0) this.moveTo(x, y);
    else this.path.push(() => this.pdf.lineTo(rounded(x), rounded(y)));
  }

  rect(x: number, y: number, width: number, height: number): void {
    this.path.push(() => this.pdf.rect(x, y, width, height));
  }

  /** Chart.js draws arcs only as whole points. */
  arc(x: number, y: number, radius: number): void {
    this.path.push(() => this.pdf.circle(x, y, radius));
  }

  closePath(): void {
    if (this.path.length > 0) this.path.push(() => this.pdf.closePath());
  }

  private paintPath(finish: () => void): void {
    if (this.path.length === 0) return;
    for (const step of this.path) step();
    finish();
  }

  stroke(): void {
    this.pdf
      .strokeColor(...paint(this.strokeStyle))
      .lineWidth(this.lineWidth)
      .lineJoin('round');
    this.paintPath(() => this.pdf.stroke());
  }

  fill(): void {
    this.pdf.fillColor(...paint(this.fillStyle));
    this.paintPath(() => this.pdf.fill());
  }

  clip(): void {
    this.paintPath(() => this.pdf.clip());
  }

  private get fontSize(): number {
    return Number(/([\d.]+)px/.exec(this.font)?.[1]);
  }

  measureText(text: string): { width: number } {
    return { width: this.pdf.font('regular').fontSize(this.fontSize).widthOfString(text) };
  }

  fillText(text: string, x: number, y: number): void {
    const left = x - this.measureText(text).width * (ALIGN_SHIFT[this.textAlign] ?? 0);
    const baseline = y + this.fontSize * (BASELINE_DROP[this.textBaseline] ?? 0);
    this.pdf
      .fillColor(...paint(this.fillStyle))
      .text(text, left, baseline, { lineBreak: false, baseline: 'alphabetic' });
  }

  // A page starts blank, at one scale, and these charts have no dashes.
  clearRect(): void {}
  setTransform(): void {}
  resetTransform(): void {}
  setLineDash(): void {}
}
