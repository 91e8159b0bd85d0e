import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { driveShell } from '../support/electron';
import { ROOT, scratchFolder } from '../support/places';

const scratch = scratchFolder();
afterAll(scratch.remove);

describe('the built main, preload and compute bundles, against a double of Electron', () => {
  let seen;
  beforeAll(() => {
    seen = driveShell(ROOT, scratch);
  });

  test("the double fits Electron's own types", () => {
    expect(
      spawnSync(process.execPath, ['node_modules/typescript/bin/tsc', '-p', 'test/electron'], {
        cwd: ROOT,
        encoding: 'utf8',
      }),
    ).toMatchObject({ stdout: '', status: 0 });
  });

  test('open a sandboxed window on the bundle', () => {
    expect(seen.preferences).toMatchObject({ sandbox: true, contextIsolation: true, nodeIntegration: false });
    expect(existsSync(seen.preferences.preload)).toBe(true);
    expect(seen).toMatchObject({
      errors: [],
      schemes: [{ scheme: 'ballast' }],
      statuses: [200, 200, 404],
      policy: expect.stringContaining("default-src 'none'"),
    });
  });

  test('deny the network, permissions, navigation and other senders', () => {
    expect(seen).toMatchObject({
      cancelled: [false, true],
      permissions: [true, false, false],
      languages: [],
      navigation: 'prevented',
      newWindow: { action: 'deny' },
      foreign: [false, false, false, false],
    });
  });

  test('pass menu commands, recent studies and opened files to the page once it listens, in one window', () => {
    expect(seen).toMatchObject({
      recent: ['Stocks && bonds', 'Managing the volatility of US shares'],
      requests: [{ command: 'importFiles' }, { studyId: 2 }, 'Shared.ballast', 'Shared.ballast'],
      hadGesture: true,
      windows: 1,
      window: { name: 'main', windowStatePersistence: true },
    });
  });

  test('save a listed backup, and no other file', () => {
    expect(seen.backups).toEqual([true, false]);
    expect(readFileSync(scratch.path('backup.sqlite'), 'latin1')).toMatch(/^SQLite/);
  });

  test('import a file, and save a report', () => {
    expect(seen).toMatchObject({
      imported: { ok: true },
      hadProgress: true,
      declined: { value: false },
      saved: { value: true },
      badCall: { problem: { kind: 'input' } },
    });
    expect(readFileSync(scratch.path('report.pdf'), 'latin1')).toMatch(/^%PDF/);
  });
});
