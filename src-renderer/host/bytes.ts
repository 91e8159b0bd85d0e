import { InputError } from '$contract/basics/errors';
import type { ProducedFile } from '$contract/library/entries';
import { nextTask } from './next-task';

// A multiple of four, and few enough to decode within a frame or two.
const DECODED_AT_ONCE = 1 << 20;

function bytesOf(base64: string): Uint8Array<ArrayBuffer> {
  const text = atob(base64);
  const bytes = new Uint8Array(text.length);
  for (let index = 0; index < text.length; index++) bytes[index] = text.charCodeAt(index);
  return bytes;
}

/** A long file is decoded in parts, so that the window stays free. */
export async function blobOf({ base64, mediaType }: Pick<ProducedFile, 'base64' | 'mediaType'>): Promise<Blob> {
  const parts: Blob[] = [];
  for (let start = 0; start < base64.length; start += DECODED_AT_ONCE) {
    if (base64.length > DECODED_AT_ONCE) await nextTask();
    parts.push(new Blob([bytesOf(base64.slice(start, start + DECODED_AT_ONCE))]));
  }
  return new Blob(parts, { type: mediaType });
}

export function base64Of(blob: Blob): Promise<string> {
  const reader = new FileReader();
  return new Promise((resolve, reject) => {
    reader.onload = () => resolve((reader.result as string).replace(/^[^,]*,/, ''));
    reader.onerror = () =>
      reject(new InputError('The file cannot be read.', 'Close it in any other program, and choose it again.'));
    reader.readAsDataURL(blob);
  });
}

/** Any picture that a browser can show, drawn to fit a square of `size` pixels. An SVG drawn this way runs no script. */
async function drawn(picture: Blob, size: number, background = 'transparent'): Promise<OffscreenCanvas> {
  const image = Object.assign(new Image(), { src: URL.createObjectURL(picture) });
  try {
    await image.decode();
    const scale = size / Math.max(image.naturalWidth, image.naturalHeight);
    const canvas = new OffscreenCanvas(Math.ceil(image.naturalWidth * scale), Math.ceil(image.naturalHeight * scale));
    const context = canvas.getContext('2d');
    if (context) context.fillStyle = background;
    context?.fillRect(0, 0, canvas.width, canvas.height);
    context?.drawImage(image, 0, 0, canvas.width, canvas.height);
    return canvas;
  } catch {
    throw new InputError('The picture cannot be read.', 'Choose a PNG, JPEG or SVG file.');
  } finally {
    URL.revokeObjectURL(image.src);
  }
}

export async function pngOf(picture: Blob, size: number): Promise<Blob> {
  return (await drawn(picture, size)).convertToBlob();
}

/** On white, and in base64. A PDF takes a JPEG as it is, and a photograph is far smaller as one. */
export async function jpegOf(picture: Blob, size: number): Promise<{ jpeg: string; width: number; height: number }> {
  const canvas = await drawn(picture, size, 'white');
  const jpeg = await base64Of(await canvas.convertToBlob({ type: 'image/jpeg', quality: 0.9 }));
  return { jpeg, width: canvas.width, height: canvas.height };
}

/** Attaches a picture in base64 to an image. */
export function showingPicture(base64: string, type: string): (image: HTMLImageElement) => () => void {
  return (image) => {
    const url = (image.src = URL.createObjectURL(new Blob([bytesOf(base64)], { type })));
    return () => URL.revokeObjectURL(url);
  };
}
