import { setImmediate } from 'node:timers/promises';
import AdmZip from 'adm-zip';
import { fileNameFor } from '../../contract/basics/file-name';
import type { ProducedFile } from '../../contract/library/entries';

const MEDIA_TYPES = {
  pdf: 'application/pdf',
  csv: 'text/csv',
  json: 'application/json',
  svg: 'image/svg+xml',
  zip: 'application/zip',
  ballast: 'application/octet-stream',
  pptx: 'application/vnd.openxmlformats-officedocument.presentationml.presentation',
  xlsx: 'application/vnd.openxmlformats-officedocument.spreadsheetml.sheet',
};

const STORED = 0;

/** Zips files that are compressed already. Other calls get a turn after each file. */
export async function zipOf(title: string, files: readonly [name: string, bytes: Uint8Array][]): Promise<ProducedFile> {
  const zip = new AdmZip();
  for (const [name, bytes] of files) {
    zip.addFile(name, Buffer.from(bytes)).header.method = STORED;
    await setImmediate();
  }
  const whole = zip.toBuffer();
  await setImmediate();
  return producedFile(title, 'zip', whole);
}

export function producedFile(title: string, extension: keyof typeof MEDIA_TYPES, bytes: Uint8Array): ProducedFile {
  const base64 = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length).toString('base64');
  return { name: fileNameFor(title, extension), mediaType: MEDIA_TYPES[extension], base64 };
}
