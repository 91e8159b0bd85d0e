import { createCanvas } from '@napi-rs/canvas';
import { OPS, getDocument } from 'pdfjs-dist/legacy/build/pdf.mjs';

async function readPage(page) {
  const { items } = await page.getTextContent();
  const viewport = page.getViewport({ scale: 2 });
  const canvas = createCanvas(viewport.width, viewport.height);
  await page.render({ canvas, viewport }).promise;
  const { data } = canvas.getContext('2d').getImageData(0, 0, canvas.width, canvas.height);
  const boxes = items
    .filter(({ str }) => str.trim())
    .map(({ str, transform: [, , , , x, y], width, height }) => ({
      text: str,
      left: x,
      right: x + width,
      bottom: y,
      top: y + height * 0.7,
    }));
  return {
    text: items
      .map(({ str }) => str)
      .join(' ')
      .replace(/\s+/g, ' '),
    boxes,
    size: { width: page.view[2], height: page.view[3] },
    imageCount: (await page.getOperatorList()).fnArray.filter((step) => step === OPS.paintImageXObject).length,
    /** The share of the page's columns of pixels in which the colour appears, below a share of its height. */
    spanOf(hex, below = 0) {
      const wanted = [1, 3, 5].map((place) => parseInt(hex.slice(place, place + 2), 16));
      const columns = new Set();
      for (let pixel = Math.floor((below * data.length) / 4); pixel < data.length / 4; pixel++)
        if (wanted.every((level, channel) => Math.abs(data[pixel * 4 + channel] - level) < 30))
          columns.add(pixel % canvas.width);
      return columns.size / canvas.width;
    },
  };
}

export async function readPdf(bytes, password) {
  const pdf = await getDocument({ password, data: new Uint8Array(bytes), verbosity: 0 }).promise;
  const pages = [];
  for (let number = 1; number <= pdf.numPages; number++) pages.push(await readPage(await pdf.getPage(number)));
  return { pages, text: pages.map(({ text }) => text).join(' '), pdf };
}

/** Text that leaves the page's margins, or lies on other text. */
export function layoutFaults({ boxes, size }) {
  const outside = boxes.filter(
    ({ left, right, top, bottom }) => left < 20 || right > size.width - 20 || bottom < 14 || top > size.height - 14,
  );
  const overlaps = boxes.flatMap((a, index) =>
    boxes
      .slice(index + 1)
      .filter(
        (b) =>
          Math.min(a.right, b.right) - Math.max(a.left, b.left) > 1 &&
          Math.min(a.top, b.top) - Math.max(a.bottom, b.bottom) > 1,
      )
      .map((b) => `"${a.text}" lies on "${b.text}"`),
  );
  return [...outside.map(({ text }) => `"${text}" is outside`), ...overlaps];
}

const TEXTS = new WeakMap();

/** Far quicker than `readPdf`, since no page is drawn. */
export function textOfPdf(bytes) {
  async function read() {
    const loading = getDocument({ data: new Uint8Array(bytes), verbosity: 0 });
    const [pdf, items] = [await loading.promise, []];
    for (let number = 1; number <= pdf.numPages; number++)
      items.push(...(await (await pdf.getPage(number)).getTextContent()).items);
    await loading.destroy();
    return items
      .map(({ str }) => str)
      .join(' ')
      .replace(/\s+/g, ' ');
  }
  if (!TEXTS.has(bytes)) TEXTS.set(bytes, read());
  return TEXTS.get(bytes);
}
