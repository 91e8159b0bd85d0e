import type { LockStatus } from '$contract/calls/lock';
import { DEFAULT_PRIVACY, type Privacy } from '$contract/library/privacy';
import { call, callsFinished } from '../host/service';
import { shutter } from '../host/shutter.svelte';
import { navigation } from './navigation.svelte';
import { savedWork } from './saved-work.svelte';

const MINUTE_MS = 60_000;

class Lock {
  status = $state.raw<LockStatus>({ isLocked: false, isShut: false, backups: { plain: [], older: [] } });
  private activeAt = Date.now();
  /** In a browser, several windows may show one library. */
  private readonly otherWindows = new BroadcastChannel('lock');

  constructor() {
    this.otherWindows.onmessage = () => void this.refresh().catch(() => {});
  }

  get privacy(): Privacy {
    return savedWork.privacy.items.at(0)?.value ?? DEFAULT_PRIVACY;
  }

  async refresh(): Promise<void> {
    this.status = await call('lock.status', {});
    if (this.status.isShut) shutter.isShut = true;
  }

  /** Sets the passphrase, changes it, or with null takes it off. Gives the recovery key. */
  async set(passphrase: string | null, present: string): Promise<string | null> {
    // The library is closed while it is rewritten.
    await callsFinished();
    const { recoveryKey, ...status } = await call('lock.set', { present, passphrase });
    this.status = status;
    this.otherWindows.postMessage(null);
    return recoveryKey;
  }

  /** A library with no passphrase is offered one. */
  async shut(): Promise<void> {
    if (!this.status.isLocked) return void (navigation.dialog = 'privacy');
    shutter.isShut = true;
    await call('lock.hide', {});
    this.otherWindows.postMessage(null);
  }

  async open(passphrase: string): Promise<void> {
    await call('lock.open', { passphrase });
    this.activeAt = Date.now();
    shutter.open();
  }

  /** The first move after a long absence must not reset the idle timer. */
  noteActivity(): void {
    this.shutIfIdle();
    this.activeAt = Date.now();
  }

  shutIfIdle(): void {
    const isIdle = Date.now() - this.activeAt > this.privacy.idleMinutes * MINUTE_MS;
    if (isIdle && this.status.isLocked && !shutter.isShut) void this.shut().catch(() => {});
  }
}

export const lock = new Lock();
