import type { LockStatus } from '$contract/calls/lock';
import { DEFAULT_PRIVACY, type Privacy } from '$contract/library/privacy';
import { call } from '../host/service';
import { shutter } from '../host/shutter.svelte';
import { navigation } from './navigation.svelte';
import { savedWork } from './saved-work.svelte';

const MINUTE_MS = 60_000;

class Lock {
  status = $state.raw<LockStatus>({ isLocked: false, isShut: false, backups: { plain: [], older: [] } });
  private activeAt = Date.now();

  get privacy(): Privacy {
    return savedWork.privacy.items.at(0)?.value ?? DEFAULT_PRIVACY;
  }

  async refresh(): Promise<void> {
    this.status = await call('lock.status', {});
  }

  /** A library with no passphrase is offered one. */
  async shut(): Promise<void> {
    if (!this.status.isLocked) return void (navigation.dialog = 'privacy');
    shutter.isShut = true;
    await call('lock.hide', {});
  }

  async open(passphrase: string): Promise<void> {
    await call('lock.open', { passphrase });
    this.activeAt = Date.now();
    shutter.open();
  }

  /** The first move after a long absence must not count as presence. */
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
