// While the library is locked, the copy of a file that is being imported is encrypted, under a key that is only in memory.
import { createCipheriv, createDecipheriv, randomBytes } from 'node:crypto';
import { createReadStream, createWriteStream, readFileSync, statSync } from 'node:fs';
import { buffer } from 'node:stream/consumers';
import { pipeline } from 'node:stream/promises';

export const SEALED_ENDING = '.sealed';
const CIPHER = 'aes-256-gcm';
const [NONCE_BYTES, TAG_BYTES] = [12, 16];

let key = randomBytes(32).toString('hex');

export function sealingKey(): string {
  return key;
}

/** For a compute process, which reads what the main process has sealed. */
export function useSealingKey(given: string): void {
  key = given;
}

/** Gives a function that turns each next part of a file into what is to be appended to its sealed copy. */
export function newSealer(): (part: Uint8Array, isLast: boolean) => Buffer {
  const nonce = randomBytes(NONCE_BYTES);
  const [cipher, opening] = [createCipheriv(CIPHER, Buffer.from(key, 'hex'), nonce), [nonce]];
  return (part, isLast) =>
    Buffer.concat([
      ...opening.splice(0),
      cipher.update(part),
      ...(isLast ? [cipher.final(), cipher.getAuthTag()] : []),
    ]);
}

/** Writes out what was sealed, for a file that may be too large to hold in memory. */
export async function unseal(path: string, to: string): Promise<void> {
  const part = (start: number, bytes: number): NodeJS.ReadableStream =>
    createReadStream(path, { start, end: start + bytes - 1 });
  const tagAt = statSync(path).size - TAG_BYTES;
  const decipher = createDecipheriv(CIPHER, Buffer.from(key, 'hex'), await buffer(part(0, NONCE_BYTES)));
  decipher.setAuthTag(await buffer(part(tagAt, TAG_BYTES)));
  await pipeline(part(NONCE_BYTES, tagAt - NONCE_BYTES), decipher, createWriteStream(to));
}

/** All of a file, sealed or not. */
export function readWhole(path: string): Buffer {
  const bytes = readFileSync(path);
  if (!path.endsWith(SEALED_ENDING)) return bytes;
  const decipher = createDecipheriv(CIPHER, Buffer.from(key, 'hex'), bytes.subarray(0, NONCE_BYTES));
  const plain = decipher.setAuthTag(bytes.subarray(-TAG_BYTES)).update(bytes.subarray(NONCE_BYTES, -TAG_BYTES));
  decipher.final();
  return plain;
}
