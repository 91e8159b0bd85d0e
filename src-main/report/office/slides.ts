import PptxGenJS from 'pptxgenjs';
import type { ClientDocument } from '../../contract/documents/client-document';
import { styleOf } from '../../contract/documents/report';
import type { ReportRecipe } from '../../contract/library/entries';
import { WHITE, coloursOf } from '../pdf/house-styles';
import { mendedSlides } from './mend-slides';
import { addItem, hex, type SlideLook } from './slide-items';
import { notesHeight, planSlides, type Panel, type PlannedSlide } from './slide-plan';
import { BODY, HEADING_POINTS, NOTE_POINTS, SLIDE, headingHeight, type Area } from './slide-room';

const WIDTH = BODY.w;
const MASTER = 'Content';

/** At the right of `area`, in its own proportions, which a PNG gives in its header. */
function logoIn(base64: string, { x, y, w, h }: Area): PptxGenJS.ImageProps {
  const header = Buffer.from(base64.slice(0, 40), 'base64');
  const [width, height] = [header.readUInt32BE(16), header.readUInt32BE(20)];
  const scale = Math.min(w / width, h / height);
  return { data: `image/png;base64,${base64}`, x: x + w - width * scale, y, w: width * scale, h: height * scale };
}

function footerOf({ labels, footer, asOf }: ClientDocument, firm: string): string {
  return [[...labels, footer].join('. '), asOf, firm].filter(Boolean).join('  ·  ');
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

function addPanel(slide: PptxGenJS.Slide, { item, title, area }: Panel, look: SlideLook): void {
  const { brand, muted } = look.colours;
  const above = [
    { text: title, options: { bold: true, fontSize: HEADING_POINTS.title, color: hex(brand), breakLine: true } },
    { text: item.subtitle ?? '', options: { fontSize: HEADING_POINTS.subtitle, color: hex(muted) } },
  ].filter(({ text }) => text);
  const used = headingHeight(title, item.subtitle, area.w);
  if (above.length > 0) slide.addText(above, { ...area, h: used, margin: 0, valign: 'top' });
  addItem(slide, item, { ...area, y: area.y + used, h: area.h - used }, look);
}

function addSlide(deck: PptxGenJS, { title, panels, zoom, notes }: PlannedSlide, look: SlideLook): void {
  const slide = deck.addSlide({ masterName: MASTER });
  slide.addText(title, { placeholder: 'title' });
  for (const panel of panels) addPanel(slide, panel, { ...look, zoom });
  const h = notesHeight(notes);
  const foot = { ...BODY, y: BODY.y + BODY.h - h, h, margin: 0, fontSize: NOTE_POINTS };
  if (notes) slide.addText(notes, { ...foot, valign: 'bottom', color: hex(look.colours.muted) });
}

/** Every chart and table is PowerPoint's own. The fonts are ones that come with it, since slides do not carry theirs. */
export async function slidesOf(document: ClientDocument, recipe: ReportRecipe): Promise<Buffer> {
  const { branding, report } = recipe;
  const fontFace = styleOf(report, branding) === 'editorial' ? 'Georgia' : 'Arial';
  const look = { colours: coloursOf(branding), fontFace, locale: document.locale, zoom: 1 };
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
  for (const planned of planSlides(document.sections, document.title)) addSlide(deck, planned, look);
  return mendedSlides((await deck.write({ outputType: 'nodebuffer', compression: true })) as Buffer);
}
