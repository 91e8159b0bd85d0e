import PptxGenJS from 'pptxgenjs';
import type { ClientDocument, Item } from '../../contract/documents/client-document';
import type { ReportRecipe } from '../../contract/library/entries';
import { WHITE, coloursOf } from '../client/house-styles';
import { addItem, addTexts, hex, type Area, type SlideLook } from './slide-items';
import { planSlides, type PlannedSlide } from './slide-plan';

// In inches.
const SLIDE = { width: 13.333, height: 7.5, margin: 0.6, gutter: 0.5, top: 1.15 };
const WIDTH = SLIDE.width - 2 * SLIDE.margin;
const MASTER = 'Content';

/** At the right of `area`, in its own proportions, which a PNG gives in its header. */
function logoIn(base64: string, { x, y, w, h }: Area): PptxGenJS.ImageProps {
  const header = Buffer.from(base64.slice(0, 40), 'base64');
  const [width, height] = [header.readUInt32BE(16), header.readUInt32BE(20)];
  const scale = Math.min(w / width, h / height);
  return { data: `image/png;base64,${base64}`, x: x + w - width * scale, y, w: width * scale, h: height * scale };
}

function footerOf({ labels, footer, asOf }: ClientDocument, firm: string): string {
  return [`${labels.join('. ')}. ${footer}`, asOf, firm].filter(Boolean).join('  ·  ');
}

function addCover(deck: PptxGenJS, document: ClientDocument, { branding }: ReportRecipe, { colours }: SlideLook): void {
  const { genre, title, particulars, asOf, issued, riskScale } = document;
  const slide = deck.addSlide();
  const across = { x: SLIDE.margin, w: WIDTH, margin: 0 };
  slide.addShape('rect', { x: 0, y: 1.5, w: SLIDE.width, h: 3.4, fill: { color: hex(colours.brand) } });
  slide.addShape('rect', { x: 0, y: 4.9, w: SLIDE.width, h: 0.07, fill: { color: hex(colours.accent) } });
  slide.addText(genre, { ...across, y: 2, h: 0.5, fontSize: 18, color: hex(WHITE) });
  slide.addText(title, {
    ...across,
    y: 2.5,
    h: 2,
    fontSize: title.length > 70 ? 26 : 40,
    valign: 'top',
    color: hex(WHITE),
  });
  const lines = [...particulars, asOf, ...(riskScale ? [`${riskScale.label} ${riskScale.riskClass} / 7`] : []), issued];
  slide.addText(lines.filter(Boolean).join('\n'), {
    ...across,
    y: 5.2,
    h: 1.6,
    fontSize: 14,
    valign: 'top',
    color: hex(colours.ink),
  });
  slide.addText(footerOf(document, branding.firm), {
    ...across,
    y: 7,
    h: 0.35,
    fontSize: 9,
    color: hex(colours.muted),
  });
  if (branding.logo) slide.addImage(logoIn(branding.logo, { x: SLIDE.margin, y: 0.4, w: WIDTH, h: 0.75 }));
}

/** Where each of `count` panels goes, above `bottom`. */
function areasOf(count: number, isStacked: boolean, bottom: number): Area[] {
  const whole = { x: SLIDE.margin, y: SLIDE.top, w: WIDTH, h: bottom - SLIDE.top };
  const w = isStacked ? whole.w : (whole.w - SLIDE.gutter * (count - 1)) / count;
  const h = isStacked ? whole.h / count : whole.h;
  return Array.from({ length: count }, (_, place) =>
    isStacked ? { ...whole, y: whole.y + place * h, h } : { ...whole, x: whole.x + place * (w + SLIDE.gutter), w },
  );
}

function addPanel(slide: PptxGenJS.Slide, items: Item[], title: string, area: Area, look: SlideLook): void {
  const { brand, muted } = look.colours;
  const [first] = items;
  const above = [
    { text: title, options: { bold: true, fontSize: 14, color: hex(brand), breakLine: true } },
    { text: first.subtitle ?? '', options: { fontSize: 12, color: hex(muted) } },
  ].filter(({ text }) => text);
  const used = 0.1 + 0.27 * above.length;
  if (above.length > 0) slide.addText(above, { ...area, h: used, margin: 0, valign: 'top' });
  const rest = { ...area, y: area.y + used, h: area.h - used };
  if (first.type !== 'text') return addItem(slide, first, rest, look);
  const texts = items.filter((item) => item.type === 'text');
  addTexts(slide, texts, rest, look);
}

function addSlide(deck: PptxGenJS, planned: PlannedSlide, document: ClientDocument, look: SlideLook): void {
  const { section, panels, isStacked = false, caveat } = planned;
  const slide = deck.addSlide({ masterName: MASTER });
  const isPair = panels.length > 1;
  slide.addText((!isPair && panels[0][0].title) || section || document.title, { placeholder: 'title' });
  const notes = [...panels.flatMap(([first]) => first.footnotes ?? []), caveat].filter(Boolean).join(' ');
  const areas = areasOf(panels.length, isStacked, notes ? 6.2 : 6.75);
  panels.forEach((items, place) => addPanel(slide, items, isPair ? items[0].title : '', areas[place], look));
  const foot = { x: SLIDE.margin, y: 6.25, w: WIDTH, h: 0.62, margin: 0, fontSize: 9 };
  if (notes) slide.addText(notes, { ...foot, valign: 'bottom', color: hex(look.colours.muted) });
}

/** Every chart and table is PowerPoint's own. The fonts are ones that come with it, since slides do not carry theirs. */
export async function slidesOf(document: ClientDocument, recipe: ReportRecipe): Promise<Buffer> {
  const { branding, report } = recipe;
  const fontFace = (report.document?.style ?? branding.style) === 'editorial' ? 'Georgia' : 'Arial';
  const look = { colours: coloursOf(branding), fontFace, locale: document.locale };
  const { colours } = look;
  const deck = new PptxGenJS();
  Object.assign(deck, {
    layout: 'LAYOUT_WIDE',
    title: document.title,
    subject: document.genre,
    author: branding.firm,
    company: '',
  });
  deck.theme = { headFontFace: fontFace, bodyFontFace: fontFace };
  const quiet = { y: 7, h: 0.35, fontSize: 9, color: hex(colours.muted) };
  deck.defineSlideMaster({
    title: MASTER,
    objects: [
      { rect: { x: 0, y: 0, w: SLIDE.width, h: 0.12, fill: { color: hex(colours.brand) } } },
      { line: { x: SLIDE.margin, y: 6.95, w: WIDTH, h: 0, line: { color: hex(colours.rule), width: 0.5 } } },
      {
        text: {
          text: footerOf(document, branding.firm),
          options: { ...quiet, x: SLIDE.margin, w: WIDTH - 0.7, margin: 0 },
        },
      },
      {
        placeholder: {
          text: '',
          options: {
            name: 'title',
            type: 'title',
            x: SLIDE.margin,
            y: 0.4,
            w: WIDTH - 2,
            h: 0.7,
            margin: 0,
            align: 'left',
            valign: 'middle',
            fontSize: 24,
            color: hex(colours.brand),
          },
        },
      },
      ...(branding.logo
        ? [{ image: logoIn(branding.logo, { x: SLIDE.margin + WIDTH - 1.8, y: 0.5, w: 1.8, h: 0.45 }) }]
        : []),
    ],
    slideNumber: { ...quiet, x: SLIDE.margin + WIDTH - 0.6, w: 0.6, align: 'right' },
  });
  addCover(deck, document, recipe, look);
  for (const planned of planSlides(document.sections)) addSlide(deck, planned, document, look);
  return (await deck.write({ outputType: 'nodebuffer', compression: true })) as Buffer;
}
