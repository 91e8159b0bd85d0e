// A file under a password: a heading, a salt, a nonce, the contents under AES-256-GCM, its tag, and a checksum of all that.
import { createCipheriv, createDecipheriv, hash, randomBytes, scryptSync } from 'node:crypto';
import { InputError } from '../../contract/basics/errors';
import { quoted } from '../../contract/basics/wording';

/** The number stands for the cipher and the costs below. Other costs need another number. */
const HEADING = Buffer.from('Ballast, with a password 1\n');
const CIPHER = 'aes-256-gcm';
const COSTS = { N: 2 ** 17, r: 8, p: 1, maxmem: 256 << 20 };
const BYTES = { salt: 16, nonce: 12, tag: 16, key: 32, checksum: 32 };

/** Keyboards differ in how they write an accent. */
const keyOf = (password: string, salt: Buffer): Buffer =>
  scryptSync(password.normalize('NFKC'), salt, BYTES.key, COSTS);
const checksumOf = (bytes: Buffer): Buffer => hash('sha256', bytes, 'buffer');

export function hasPassword(file: Buffer): boolean {
  return file.subarray(0, HEADING.length).equals(HEADING);
}

export function underPassword(plain: Buffer, password: string): Buffer {
  const [salt, nonce] = [randomBytes(BYTES.salt), randomBytes(BYTES.nonce)];
  const cipher = createCipheriv(CIPHER, keyOf(password, salt), nonce).setAAD(HEADING);
  const body = Buffer.concat([HEADING, salt, nonce, cipher.update(plain), cipher.final(), cipher.getAuthTag()]);
  return Buffer.concat([body, checksumOf(body)]);
}

/** The checksum adds no security. It only tells a damaged file from a wrong password. */
export function openedWith(password: string | undefined, file: Buffer, name: string): Buffer {
  const body = file.subarray(0, -BYTES.checksum);
  if (!checksumOf(body).equals(file.subarray(-BYTES.checksum)))
    throw new InputError(`${quoted(name)} is damaged.`, 'Ask for it again.');
  if (!password) throw new InputError(`${quoted(name)} has a password.`, 'Ask its sender for it.');
  const [nonceAt, contentsAt] = [HEADING.length + BYTES.salt, HEADING.length + BYTES.salt + BYTES.nonce];
  const key = keyOf(password, body.subarray(HEADING.length, nonceAt));
  try {
    const decipher = createDecipheriv(CIPHER, key, body.subarray(nonceAt, contentsAt), { authTagLength: BYTES.tag });
    decipher.setAAD(HEADING).setAuthTag(body.subarray(-BYTES.tag));
    return Buffer.concat([decipher.update(body.subarray(contentsAt, -BYTES.tag)), decipher.final()]);
  } catch {
    throw new InputError(
      `That is not the password of ${quoted(name)}.`,
      'Check it with its sender. Nothing was changed.',
    );
  }
}
