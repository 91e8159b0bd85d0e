import { mkdirSync, readFileSync, readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Plugin } from 'vite';

interface Manifest {
  name: string;
  version: string;
  license?: string;
}

const PACKAGE_FOLDER = /^.*node_modules\/(@[^/]+\/)?[^/]+/;
const RULE = `\n\n${'—'.repeat(30)}\n\n`;

function readJson<Value>(path: string): Value {
  return JSON.parse(readFileSync(path, 'utf8')) as Value;
}

/** The packages that are installed beside the build. Node itself is left out of the installers. */
function installedFolders(): string[] {
  const { packages } = readJson<{ packages: Record<string, { dev?: boolean }> }>('package-lock.json');
  return Object.keys(packages).filter(
    (folder) => folder && !packages[folder].dev && !/\/node(-bin-setup)?$/.test(folder),
  );
}

function noticeOf(folder: string): string {
  const { name, version, license = 'see below' } = readJson<Manifest>(join(folder, 'package.json'));
  const files = readdirSync(folder).filter((file) => /^(licen[cs]e|copying|notice)/i.test(file));
  const texts = files.map((file) => readFileSync(join(folder, file), 'utf8').trim());
  return [`${name} ${version} (${license})`, ...texts].join('\n\n');
}

/** Gives plugins that, between them, write the licence of every package that any of their builds takes in. */
export function noticeWriter(folder: string, alsoCopiedFrom: string[]): () => Plugin {
  const used = new Set([...installedFolders(), ...alsoCopiedFrom]);
  return () => ({
    name: 'write-notices',
    writeBundle(_, bundle) {
      for (const output of Object.values(bundle)) {
        for (const id of output.type === 'chunk' ? output.moduleIds : []) {
          const found = PACKAGE_FOLDER.exec(id)?.[0];
          if (found && !id.startsWith('\0')) used.add(found);
        }
      }
      const own = readFileSync('NOTICE.md', 'utf8')
        .replace(/^# |\*\*|`|\[|\]\(.*?\)/gm, '')
        .replace(/\n {2}/g, ' ');
      const notices = [...new Set([...used].map(noticeOf))].sort();
      mkdirSync(folder, { recursive: true });
      writeFileSync(
        join(folder, 'NOTICES.txt'),
        [own.trim(), readFileSync('LICENSE', 'utf8').trim(), ...notices].join(RULE),
      );
    },
  });
}
