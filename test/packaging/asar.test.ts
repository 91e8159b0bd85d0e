import { spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { extractAll, listPackage } from '@electron/asar';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { driveShell } from '../support/electron';
import { ROOT, scratchFolder } from '../support/places';

const scratch = scratchFolder();
const asar = scratch.path('dist/linux-unpacked/resources/app.asar');
afterAll(scratch.remove);

describe("the archive that electron-builder makes, around an empty stub in place of Electron's binary", () => {
  beforeAll(() => {
    mkdirSync(scratch.path('stub'));
    scratch.write('stub/electron', '');
    // The whole configuration is checked, but fuses cannot be set in a stub.
    const config = scratch.write(
      'config.cjs',
      `module.exports = { extends: ${JSON.stringify(join(ROOT, 'electron-builder.yml'))}, beforePack: ({ packager }) => void delete packager.config.electronFuses };`,
    );
    const settings = [`-c.electronDist=${scratch.path('stub')}`, `-c.directories.output=${scratch.path('dist')}`];
    const { status, stdout, stderr } = spawnSync(
      process.execPath,
      ['node_modules/electron-builder/cli.js', '--linux', '--dir', '--x64', '--config', config, ...settings],
      { cwd: ROOT, encoding: 'utf8' },
    );
    expect(status, stdout + stderr).toBe(0);
  });

  test('holds what the app loads, and no second Node', () => {
    const files = listPackage(asar, { isPack: false }).map((path) => path.slice(1).replaceAll('\\', '/'));
    expect(files).toEqual(
      expect.arrayContaining([
        'out/main/electron.js',
        'out/main/compute.js',
        'out/preload/index.cjs',
        'out/renderer/index.html',
        'out/resources/fonts/Inter_400Regular.ttf',
        'out/resources/fonts/Inter_600SemiBold.ttf',
        'out/resources/sample/tsp_share_prices.csv',
        'out/resources/NOTICES.txt',
      ]),
    );
    expect(
      files.filter((path) =>
        /^(src-|test|node_modules\/(node|node-(linux|darwin|win|bin)[^/]*|electron|vite)\/)/.test(path),
      ),
    ).toEqual([]);
    for (const system of ['win32-x64', 'darwin-x64', 'darwin-arm64', 'linux-x64'])
      expect(existsSync(`${asar}.unpacked/node_modules/better-sqlite3/prebuilds/${system}.node`), system).toBe(true);
  });

  test('runs by itself, away from the checkout, against the double of Electron', () => {
    extractAll(asar, scratch.path('app'));
    expect(driveShell(scratch.path('app'), scratch)).toMatchObject({
      errors: [],
      statuses: [200, 200, 404],
      imported: { ok: true },
      workbook: expect.stringMatching(/xlsx$/),
      western: 'Crédit Général',
    });
    expect(readFileSync(scratch.path('report.pdf'), 'latin1')).toMatch(/^%PDF/);
  });
});
