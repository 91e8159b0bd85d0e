// The keys of locked libraries. A key comes from the passphrase and the file's own salt, so a backup needs no other
// file to be opened.
import { randomBytes, scrypt } from 'node:crypto';
import { closeSync, openSync, readSync } from 'node:fs';
import { InputError } from '../../contract/basics/errors';

/** Both in hexadecimal. The secret is also the recovery key. */
export interface Key {
  secret: string;
  salt: string;
}

const SHORTEST_PASSPHRASE = 8;
const SALT_BYTES = 16;
const SECRET_BYTES = 32;
// The cost that OWASP advises for scrypt: 128 MB for each guess. To change it would lock out every existing library.
const COST = { N: 2 ** 17, r: 8, p: 1, maxmem: 2 ** 28 };
/** After the salt, the cipher leaves eight bytes of SQLite's header readable. These are the last four. */
const LOCKED_MARK = Buffer.from([32, 64, 32, 32]);
const LOCKED_MARK_AT = 20;

function derive(passphrase: string, salt: string): Promise<Key> {
  // The same letters typed on another system may be other code points.
  const text = passphrase.normalize('NFKC');
  return new Promise((resolve, reject) =>
    scrypt(text, Buffer.from(salt, 'hex'), SECRET_BYTES, COST, (error, secret) =>
      error ? reject(error) : resolve({ secret: secret.toString('hex'), salt }),
    ),
  );
}

export function newKey(passphrase: string): Promise<Key> {
  if (passphrase.trim().length < SHORTEST_PASSPHRASE)
    throw new InputError(
      `A passphrase needs at least ${SHORTEST_PASSPHRASE} characters.`,
      'Four or five unrelated words make a good one.',
    );
  return derive(passphrase, randomBytes(SALT_BYTES).toString('hex'));
}

export function recoveryKeyOf({ secret }: Key): string {
  return secret.toUpperCase().replace(/(.{4})(?=.)/g, '$1-');
}

/** What a typed passphrase or recovery key would be, as the key of a file with this salt. */
export async function keysFrom(typed: string, salt: string): Promise<Key[]> {
  const digits = typed.toLowerCase().replace(/[\s-]/g, '');
  const isRecoveryKey = digits.length === 2 * SECRET_BYTES && /^[\da-f]+$/.test(digits);
  return [...(isRecoveryKey ? [{ secret: digits, salt }] : []), await derive(typed, salt)];
}

/** Null unless the file is locked. Never ask this of a file that this process has open: closing it would release SQLite's locks. */
export function saltOf(path: string): string | null {
  const header = Buffer.alloc(LOCKED_MARK_AT + LOCKED_MARK.length);
  try {
    const file = openSync(path, 'r');
    try {
      readSync(file, header);
    } finally {
      closeSync(file);
    }
  } catch {
    return null;
  }
  const isLocked = !header.includes('SQLite format 3') && header.subarray(LOCKED_MARK_AT).equals(LOCKED_MARK);
  return isLocked ? header.toString('hex', 0, SALT_BYTES) : null;
}

/**
 * The keys are shared by the whole process, since every connection needs them. They are never written to a file
 * unencrypted.
 */
let ring: readonly Key[] = [];

/** The library's own key comes first. The others open its older backups. */
export function knownKeys(): readonly Key[] {
  return ring;
}

export function useKeys(keys: readonly Key[]): void {
  ring = [...new Map(keys.map((key) => [key.secret, key])).values()];
}

/** Runs `work` with only these keys. It must be synchronous. */
export function withKeys<Value>(keys: readonly Key[], work: () => Value): Value {
  const known = ring;
  useKeys(keys);
  try {
    return work();
  } finally {
    ring = known;
  }
}
