// Makes a .deb of the app that electron-builder has laid out in a folder, and prints its path. It needs only dpkg-deb.
//
//   node scripts/package/deb.js [dist/linux-unpacked]
import { execFileSync } from 'node:child_process';
import { chmodSync, cpSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';

const ROOT = resolve(import.meta.dirname, '../..');
const HOME = '/opt/Ballast';
const MEDIA_TYPE = 'application/x-ballast-study';
// What Electron loads. From Debian 13 and Ubuntu 24.04, packages with "t64" in their names provide some of these.
const LIBRARIES = ['libgtk-3-0', 'libnss3', 'libgbm1', 'libasound2t64 | libasound2', 'libcups2', 'libxkbcommon0'];

const DESKTOP_ENTRY = `[Desktop Entry]
Type=Application
Name=Ballast
Comment=Funds, portfolios and clients' documents
Exec=${HOME}/ballast %U
Icon=ballast
StartupWMClass=ballast
Categories=Office;Finance;
MimeType=${MEDIA_TYPE};
`;

const FILE_TYPE = `<?xml version="1.0" encoding="utf-8"?>
<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">
  <mime-type type="${MEDIA_TYPE}">
    <comment>Ballast study</comment>
    <glob pattern="*.ballast"/>
    <icon name="ballast"/>
  </mime-type>
</mime-info>
`;

const app = resolve(process.argv[2] ?? 'dist/linux-unpacked');
const { version, author, description } = JSON.parse(readFileSync(join(ROOT, 'package.json'), 'utf8'));
const architecture = execFileSync('dpkg', ['--print-architecture'], { encoding: 'utf8' }).trim();
const output = join(dirname(app), `Ballast-${version}-linux-${architecture}.deb`);
const stage = mkdtempSync(join(dirname(app), 'deb-'));

/**
 * @param {string} path Where it is installed.
 * @param {string | Buffer} content
 * @returns {void}
 */
function add(path, content) {
  mkdirSync(dirname(join(stage, path)), { recursive: true });
  writeFileSync(join(stage, path), content);
}

try {
  cpSync(app, join(stage, HOME), { recursive: true });
  add('/usr/share/applications/ballast.desktop', DESKTOP_ENTRY);
  add('/usr/share/mime/packages/ballast.xml', FILE_TYPE);
  add('/usr/share/pixmaps/ballast.png', readFileSync(join(ROOT, 'resources/icon.png')));
  add('/usr/share/doc/ballast/copyright', readFileSync(join(ROOT, 'LICENSE')));
  const control = {
    Package: 'ballast',
    Version: version,
    Architecture: architecture,
    Maintainer: author,
    Section: 'misc',
    Priority: 'optional',
    'Installed-Size': parseInt(execFileSync('du', ['-sk', stage], { encoding: 'utf8' })),
    Depends: [...LIBRARIES, 'xdg-utils'].join(', '),
    Description: description,
  };
  add(
    'DEBIAN/control',
    Object.entries(control).reduce((text, [field, value]) => `${text}${field}: ${value}\n`, ''),
  );
  execFileSync('chmod', ['-R', 'u+w,go-w,a+rX', stage]);
  // Ubuntu 24.04 denies the sandbox its user namespaces. It then needs this helper, which must run as root.
  chmodSync(join(stage, HOME, 'chrome-sandbox'), 0o4755);
  // The usual compression, xz, takes five minutes.
  execFileSync('dpkg-deb', ['-Zgzip', '-z6', '--root-owner-group', '--build', stage, output], {
    stdio: ['ignore', 'ignore', 'inherit'],
  });
  console.log(output);
} finally {
  rmSync(stage, { recursive: true, force: true });
}
