import { InputError } from '../../contract/basics/errors';
import type { LockStatus } from '../../contract/calls/lock';
import { DEFAULT_PRIVACY } from '../../contract/library/privacy';
import { LockedLibrary } from '../../store/database/faults';
import { keysFrom, knownKeys, newKey, recoveryKeyOf, saltOf, useKeys, type Key } from '../../store/database/keys';
import { WrongPassphrase, keyFor, useLibraryKey, weakerBackups } from '../../store/library/locking';
import type { Log } from '../files/log';
import type { LibraryLifecycle } from './library-lifecycle';

const MINUTE_MS = 60_000;
/** Saving is let through while the screen is hidden, so that no edit or file on its way is lost. It gives nothing back but an id. */
const ANSWERED_WHILE_SHUT = [
  'lock.status',
  'lock.open',
  'lock.hide',
  'app.log',
  'documents.save',
  'studies.save',
  'upload.appendBytes',
];

/** The library's passphrase, and whether it has been entered. */
export class Lock {
  /** Null for a library with no passphrase, and until it has been entered. */
  private key: Key | null = null;
  private isHidden = false;
  private activity = { calls: 0, at: Date.now() };

  constructor(
    private readonly path: string,
    private readonly lifecycle: LibraryLifecycle,
    private readonly log: Log,
  ) {}

  get isLocked(): boolean {
    return this.key !== null || this.lifecycle.needsKey;
  }

  get isShut(): boolean {
    // The page hides itself on time. This covers a page that is closed, or a computer that was asleep.
    const { calls, at } = this.activity;
    if (this.key && calls === 0 && Date.now() - at > (this.idleMinutes() + 1) * MINUTE_MS) this.isHidden = true;
    return this.isHidden || this.lifecycle.needsKey;
  }

  get status(): LockStatus {
    const { isLocked, isShut, key } = this;
    return { isLocked, isShut, backups: key && !isShut ? weakerBackups(this.path, key) : { plain: [], older: [] } };
  }

  /** Refuses a call while it is shut, and otherwise counts it as a sign of life. */
  async admit<Value>(name: string, work: () => Value | Promise<Value>): Promise<Value> {
    if (this.isShut && !ANSWERED_WHILE_SHUT.includes(name)) throw new LockedLibrary(this.path);
    this.activity.calls++;
    try {
      return await work();
    } finally {
      this.activity = { calls: this.activity.calls - 1, at: Date.now() };
    }
  }

  isWeaker(copy: string): boolean {
    return this.key ? saltOf(copy) !== this.key.salt : this.isLocked;
  }

  hide(): void {
    this.isHidden = this.key !== null;
  }

  /** For a command, whose process has been given the key already. */
  takeKnownKey(): void {
    this.key = knownKeys().at(0) ?? null;
    this.log.isDiscreet = this.key !== null;
  }

  /** For a host that has the passphrase before the library is first opened. */
  async takeKey(typed: string): Promise<void> {
    if (saltOf(this.path)) this.adopt(await keyFor(this.path, typed));
  }

  async open(typed: string): Promise<void> {
    if (this.lifecycle.needsKey) {
      const key = await keyFor(this.path, typed);
      // Another window may have opened it meanwhile.
      if (!this.lifecycle.needsKey) return;
      this.adopt(key);
      await this.lifecycle.open();
    } else if (this.key) await this.require(typed);
    this.isHidden = false;
  }

  async recoveryKey(typed: string): Promise<string> {
    return recoveryKeyOf(await this.require(typed));
  }

  /** Gives the recovery key. With null for the passphrase, the library is written in the clear. */
  async set(passphrase: string | null, present = ''): Promise<string | null> {
    if (this.key || passphrase === null) await this.require(present);
    const key = passphrase === null ? null : await newKey(passphrase);
    await this.lifecycle.rekey(key, () => this.adopt(key));
    if (key) this.log.clear();
    return key && recoveryKeyOf(key);
  }

  lockBackups(): Promise<void> {
    return this.lifecycle.lockBackups(this.requireKey());
  }

  /** A restored library keeps the present lock. If there is none, it takes the lock of the backup. */
  async restore(backup: { name: string; path: string; acceptsDamage?: boolean }, typed?: string): Promise<void> {
    const known = knownKeys();
    const own = typed && saltOf(backup.path) ? await keyFor(backup.path, typed) : null;
    const key = this.key ?? own;
    await this.lifecycle.restore({ ...backup, key, keys: own ? [...known, own] : known }, () => this.adopt(key));
  }

  /** A new library keeps the present lock. */
  async startAfresh(): Promise<void> {
    await this.lifecycle.restore(null);
    const { key } = this;
    if (key) await this.lifecycle.rekey(key, () => this.adopt(key));
  }

  private adopt(key: Key | null): void {
    if (key) useLibraryKey(this.path, key);
    else useKeys([]);
    this.key = key;
    this.log.isDiscreet = key !== null;
  }

  private requireKey(): Key {
    if (this.key) return this.key;
    throw new InputError('The library has no passphrase.', 'Set one under Privacy, or with "ballast lock".');
  }

  private async require(typed: string): Promise<Key> {
    const key = this.requireKey();
    if ((await keysFrom(typed, key.salt)).some(({ secret }) => secret === key.secret)) return key;
    throw new WrongPassphrase();
  }

  private idleMinutes(): number {
    const { lifecycle } = this;
    const stored = lifecycle.isOpen ? lifecycle.library.plainItems.list('privacy').at(0)?.value : undefined;
    return (stored ?? DEFAULT_PRIVACY).idleMinutes;
  }
}
