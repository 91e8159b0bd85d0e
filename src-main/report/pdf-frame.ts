import { InputError } from '../contract/basics/errors';
import type { Branding, Report } from '../contract/documents/report';
import { COLOURS, MARGIN, STYLES, type Page, type TextStyle } from './page';

/** What is said on the first page, and around the edge of the others. */
export interface Frame {
  report: Report;
  branding: Branding;
  /** The client, the dates and the currency. */
  particulars: string[];
  /** Such as "Hypothetical performance". */
  cautions: string[];
  footer: string;
}

const SEPARATOR = '  ·  ';
const ON_BRAND = '#ffffff';

function drawIdentity(page: Page, { firm, logo }: Branding, y: number, height: number): void {
  const style: TextStyle = { size: 11, weight: 'bold', colour: page.brand, align: logo ? 'right' : 'left' };
  const room = logo ? page.width - 180 : page.width;
  if (firm)
    page.tagged('P', () =>
      page.write(page.shortened(firm, room, style), MARGIN.side + page.width - room, y + height / 2 - 7, room, style),
    );
  if (!logo) return;
  try {
    page.tagged(
      'Figure',
      () => page.pdf.image(Buffer.from(logo, 'base64'), MARGIN.side, y, { fit: [170, height], valign: 'center' }),
      page.root,
      { alt: firm || 'Logo' },
    );
  } catch {
    throw new InputError('The logo cannot be read.', 'Choose it again under Branding.');
  }
}

function drawBanner(
  page: Page,
  { report, branding, cautions }: Frame,
  top: number,
  size: number,
  padding: number,
  lines: string[],
): number {
  const titleStyle: TextStyle = {
    size: report.title.length > 55 ? size * 0.72 : size,
    weight: 'bold',
    colour: ON_BRAND,
  };
  const quiet: TextStyle = { size: 9, colour: ON_BRAND };
  const parts: [string, string, TextStyle][] = [
    ['P', [report.genre, ...cautions].join(SEPARATOR), quiet],
    ['H1', report.title, titleStyle],
    ...lines.map((line): [string, string, TextStyle] => ['P', line, quiet]),
  ];
  const bottom = parts.reduce(
    (y, [, text, style]) => y + page.heightOf(text, page.width, style) + 2,
    top + 2 * padding - 4,
  );
  page.box(0, top, page.pdf.page.width, bottom - top, page.brand);
  page.box(0, bottom, page.pdf.page.width, 2.5, branding.accent);
  let y = top + padding;
  for (const [tag, text, style] of parts)
    y += page.tagged(tag, () => page.write(text, MARGIN.side, y, page.width, style)) + 2;
  return bottom;
}

export function drawMasthead(page: Page, frame: Frame): void {
  const hasIdentity = Boolean(frame.branding.firm || frame.branding.logo);
  if (hasIdentity) drawIdentity(page, frame.branding, 22, 26);
  page.y =
    drawBanner(page, frame, hasIdentity ? 58 : 0, 21, hasIdentity ? 14 : 26, [frame.particulars.join(SEPARATOR)]) + 20;
}

export function drawCover(page: Page, frame: Frame): void {
  drawIdentity(page, frame.branding, 60, 40);
  let y = drawBanner(page, frame, 200, 32, 84, []) + 30;
  for (const line of frame.particulars)
    y += page.tagged('P', () => page.write(line, MARGIN.side, y, page.width, { size: 11 })) + 3;
  page.y = Infinity;
  page.reserve(0);
}

export function drawMargins(page: Page, { report, branding, cautions, footer }: Frame): void {
  const { count } = page;
  const [status, style] = [cautions.join(SEPARATOR), STYLES.subheading];
  const name = page.shortened(
    [branding.firm, report.title].filter(Boolean).join(SEPARATOR),
    page.width - page.widthOf(status, style) - 14,
    style,
  );
  const footerTop = page.pdf.page.height - MARGIN.bottom + 20;
  for (let index = 0; index < count; index++) {
    page.pdf.switchToPage(index);
    page.decoration(() => {
      if (index > 0) {
        page.write(name, MARGIN.side, 30, page.width, style);
        page.write(status, MARGIN.side, 30, page.width, { ...style, align: 'right' });
        page.rule(43, page.brand, 0.6);
      }
      page.rule(footerTop - 6, COLOURS.rule);
      page.write(footer, MARGIN.side, footerTop, page.width - 40, style);
      page.write(`${index + 1} / ${count}`, MARGIN.side, footerTop, page.width, { ...style, align: 'right' });
    });
  }
}
