import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { _electron } from 'playwright-core';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { ROOT, scratchFolder } from '../support/places';

const scratch = scratchFolder();
const env = { ...process.env, BALLAST_LIBRARY: scratch.path('library.sqlite') };
const node = (...args) => spawnSync(process.execPath, args, { cwd: ROOT, env, encoding: 'utf8', timeout: 150_000 });
afterAll(scratch.remove);

describe('the built main, preload and compute bundles, against a double of Electron', () => {
  let seen;
  beforeAll(() => {
    const { status, stdout, stderr } = node(
      'test/electron/drive.js',
      'out/resources/sp500-2000.csv',
      scratch.path('report.pdf'),
    );
    expect(status, stderr).toBe(0);
    seen = JSON.parse(stdout);
  });

  test("the double fits Electron's own types", () => {
    expect(node('node_modules/typescript/bin/tsc', '-p', 'test/electron')).toMatchObject({ stdout: '', status: 0 });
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
      permissions: [false, false],
      languages: [],
      navigation: 'prevented',
      newWindow: { action: 'deny' },
      foreign: [false, false, false, false],
    });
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

test('real Electron shows the sample', async ({ skip }) => {
  // Importing the package would start a download, so its files are looked at instead.
  const pointer = join(ROOT, 'node_modules/electron/path.txt');
  skip(!existsSync(pointer), "Electron's binary is not installed");
  skip(
    process.platform === 'linux' && !process.env.DISPLAY && !process.env.WAYLAND_DISPLAY,
    'there is no display for Electron',
  );
  const executablePath = join(ROOT, 'node_modules/electron/dist', readFileSync(pointer, 'utf8').trim());
  const app = await _electron.launch({ executablePath, args: [ROOT], env });
  try {
    const window = await app.firstWindow();
    await expect.poll(() => window.getByRole('figure', { name: 'Growth of 1' }).count()).toBe(1);
  } finally {
    await app.close();
  }
});
