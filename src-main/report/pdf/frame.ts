import type { ClientDocument } from '../../contract/documents/client-document';
import type { Branding } from '../../contract/documents/report';
import { asInk, mixed } from '../colours';
import type { Box } from '../vector-canvas';
import { axisType } from './axes';
import type { Canvas } from './canvas';
import { RISK_SCALE_HEIGHT, drawRiskScale } from './figure-pieces';
import { WHITE } from './house-styles';
import { textBlock, typeOf, type Setting, type TextBlock } from './pieces';

/** What stands around a document's sections: its head, and the edges of its pages. */
export interface Frame {
  document: ClientDocument;
  branding: Branding;
  setting: Setting;
  paper: { width: number; height: number };
  /** Between the margins. */
  width: number;
}

const SEPARATOR = '  |  ';
export const RUNNING_HEAD_HEIGHT = 62;
const RISK_SCALE_WIDTH = 140;

/** The logo, or the firm's name where it has none. */
export function drawIdentity(canvas: Canvas, { branding, setting }: Frame, box: Box, align: 'left' | 'right'): void {
  const { logo, firm } = branding;
  const type = {
    ...typeOf(setting, 'heading', 'heading', setting.colours.brand),
    size: Math.min(14, box.height * 0.5),
  };
  if (logo)
    canvas.tagged({ type: 'Figure', alt: firm || 'Logo' }, () =>
      canvas.logo(
        logo,
        { ...box, x: box.x + (align === 'right' ? box.width * 0.4 : 0), width: box.width * 0.6 },
        align,
      ),
    );
  else if (firm)
    canvas.tagged({ type: 'P' }, () =>
      canvas.write(
        setting.typesetter.shortened(firm, type, box.width),
        align === 'left' ? box.x : box.x + box.width,
        box.y + box.height / 2,
        align,
      ),
    );
}

/** As large as lets it keep to `lines` lines. */
export function titleBlock(
  { setting, document }: Frame,
  size: number,
  colour: string,
  width: number,
  lines: number,
): TextBlock {
  for (let own = size; ; own *= 0.9) {
    const block = textBlock(setting, document.title, { role: 'display', size: own, colour }, width, 1.14);
    if (block.height <= own * 1.15 * lines || own < size * 0.5) return block;
  }
}

/** The head of a first page that is not a cover. */
export function masthead(frame: Frame): { height: number; draw: (canvas: Canvas) => void } {
  const { document, setting, paper, width } = frame;
  const { colours, style, typesetter } = setting;
  const { margin, name } = style;
  const isOnBrand = name === 'banner';
  const room = width - (document.riskScale ? RISK_SCALE_WIDTH + 24 : 0);
  const title = titleBlock(
    frame,
    style.sizes.title * (document.title.length > 40 ? 0.82 : 1),
    isOnBrand ? WHITE : colours.brand,
    room,
    2,
  );
  const quiet = typeOf(setting, 'body', 'text', isOnBrand ? mixed(colours.brand, WHITE, 0.85) : colours.muted);
  const particulars = textBlock(
    setting,
    [...document.particulars, ...document.labels].join(SEPARATOR),
    quiet,
    room,
    1.35,
  );
  const [top, padding] = [62, name === 'editorial' ? 11 : 15];
  const inner = Math.max(title.height + 4 + particulars.height, RISK_SCALE_HEIGHT);
  const bottom = top + inner + 2 * padding;
  const draw = (canvas: Canvas): void => {
    const panel = {
      x: 0,
      y: name === 'grid' ? 0 : top,
      width: paper.width,
      height: bottom - (name === 'grid' ? 0 : top),
    };
    if (name === 'editorial') canvas.rule(margin, top, width, colours.brand, 1.6);
    else if (isOnBrand) {
      canvas.box(panel, colours.brand);
      canvas.box({ ...panel, y: bottom, height: 2.5 }, colours.accent);
    } else {
      canvas.box({ ...panel, y: top, height: bottom - top }, colours.wash);
      canvas.box({ x: 0, y: top, width: 12, height: bottom - top }, colours.accent);
    }
    const isLogoLeft = name !== 'grid';
    drawIdentity(
      canvas,
      frame,
      { x: margin + (isLogoLeft ? 0 : width * 0.5), y: 21, width: width * 0.5, height: 30 },
      isLogoLeft ? 'left' : 'right',
    );
    canvas.tagged({ type: 'P' }, () => {
      const [x, align] = isLogoLeft ? [margin + width, 'right' as const] : [margin, 'left' as const];
      canvas.write(
        typesetter.shortened(document.genre, typeOf(setting, 'lead', 'bold', colours.brand), width * 0.48),
        x,
        31,
        align,
      );
      canvas.write(typesetter.line(document.asOf, typeOf(setting, 'body', 'text', colours.muted)), x, 44, align);
    });
    canvas.tagged({ type: 'H1' }, () => title.draw(canvas, margin, top + padding));
    canvas.tagged({ type: 'P' }, () => particulars.draw(canvas, margin, top + padding + title.height + 4));
    if (!document.riskScale) return;
    const place = {
      x: margin + width - RISK_SCALE_WIDTH,
      y: top + padding + (inner - RISK_SCALE_HEIGHT) / 2,
      width: RISK_SCALE_WIDTH,
    };
    const tones = isOnBrand
      ? { text: quiet.colour, empty: mixed(colours.brand, WHITE, 0.16), filled: WHITE, onFilled: colours.brand }
      : {
          text: colours.muted,
          empty: name === 'grid' ? WHITE : colours.wash,
          filled: name === 'grid' ? colours.brand : asInk(colours.accent),
          onFilled: WHITE,
        };
    drawRiskScale(canvas, setting, document.riskScale, place, tones);
  };
  return { height: bottom + (name === 'editorial' ? 6 : 18), draw };
}

export function drawRunningHead(canvas: Canvas, { document, setting, paper, width }: Frame): void {
  const { colours, style, typesetter } = setting;
  const { margin, name } = style;
  const isOnBrand = name === 'banner';
  const y = isOnBrand ? 24 : 30;
  if (isOnBrand) {
    canvas.box({ x: 0, y: 0, width: paper.width, height: 42 }, colours.brand);
    canvas.box({ x: 0, y: 42, width: paper.width, height: 1.6 }, colours.accent);
  } else if (name === 'grid') canvas.box({ x: 0, y: 19, width: 12, height: 22 }, colours.accent);
  if (!isOnBrand)
    canvas.rule(margin, 41, width, name === 'grid' ? colours.rule : colours.brand, name === 'grid' ? 0.5 : 1.2);
  const quiet = typeOf(setting, 'table', 'text', isOnBrand ? mixed(colours.brand, WHITE, 0.85) : colours.muted);
  const date = typesetter.shortened(
    [document.genre, document.asOf].filter(Boolean).join(SEPARATOR),
    quiet,
    width * 0.55,
  );
  const strong = typeOf(setting, 'heading', 'heading', isOnBrand ? WHITE : colours.brand);
  canvas.write(typesetter.shortened(document.title, strong, width - date.width - 16), margin, y);
  canvas.write(date, margin + width, y, 'right');
}

/** The foot of every page, which says what the figures are. */
export function footer({ document, branding, setting, paper, width }: Frame): {
  top: number;
  draw: (canvas: Canvas, page: string) => void;
} {
  const { colours, style, typesetter } = setting;
  const type = axisType(setting);
  const firm = typesetter.shortened(branding.firm, { ...type, role: 'tableBold', colour: colours.brand }, width * 0.25);
  const text = textBlock(setting, [...document.labels, document.footer].join('. '), type, width - firm.width - 48);
  const top = paper.height - 24 - Math.max(text.height, 9);
  return {
    top: top - 16,
    draw(canvas, page) {
      const [right, middle] = [style.margin + width, top + type.size * 0.61];
      canvas.rule(style.margin, top - 5, width, colours.rule, 0.5);
      text.draw(canvas, style.margin, top);
      canvas.write(firm, right - 32, middle, 'right');
      canvas.write(typesetter.line(page, type), right, middle, 'right');
    },
  };
}
