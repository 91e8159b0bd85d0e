// Which folder a client's documents go into. A file in each says whose it is, since a name can pass to another client.
import { readFileSync } from 'node:fs';
import { mkdir } from 'node:fs/promises';
import { join } from 'node:path';
import { folderNameFor } from '../../contract/basics/file-name';
import { unusedName } from '../../contract/basics/wording';
import type { Library } from '../../store/library/library';
import { notWritten, writeWhole } from '../files/write-file';

const FOR_NO_CLIENT = 'General';
/** The folder for documents that are not sent to any client. */
const FOR_THE_FIRM = 'Internal';
const OWNER_FILE = '.ballast-client';

function ownerOf(folder: string): string | undefined {
  try {
    return readFileSync(join(folder, OWNER_FILE), 'utf8');
  } catch {
    return undefined;
  }
}

export class ClientFolders {
  /** By saved report. */
  private readonly folders = new Map<number, { name: string; owner: string }>();
  private readonly internal = new Set<number>();

  /** Two clients never share a folder, even where a file system cannot tell their names apart. */
  constructor(
    private readonly root: string,
    library: Library,
  ) {
    const directory = library.directory();
    const comparable = (name: string): string => name.normalize().toLowerCase();
    const owners = new Map([FOR_NO_CLIENT, FOR_THE_FIRM].map((name) => [comparable(name), '']));
    for (const { id, value: report } of library.plainItems.list('report')) {
      if (report.views.some(({ kind }) => kind === 'firm')) this.internal.add(id);
      if (!report.client) continue;
      const client = directory.clientOf(report);
      const owner = client === undefined ? `Named ${report.client}` : `Client ${client}`;
      const name = unusedName(
        folderNameFor(report.client),
        (each) => (owners.get(comparable(each)) ?? ownerOf(join(root, each)) ?? owner) !== owner,
      );
      owners.set(comparable(name), owner);
      this.folders.set(id, { name, owner });
    }
  }

  pathOf(reportId: number | undefined, month: string): string {
    if (this.internal.has(reportId ?? 0)) return join(this.root, FOR_THE_FIRM, month);
    return join(this.root, this.folders.get(reportId ?? 0)?.name ?? FOR_NO_CLIENT, month);
  }

  async make(reportId: number | undefined, month: string): Promise<void> {
    const path = this.pathOf(reportId, month);
    await mkdir(path, { recursive: true }).catch((error: unknown) => Promise.reject(notWritten(path, error)));
    const own = this.folders.get(reportId ?? 0);
    if (own && ownerOf(join(this.root, own.name)) === undefined)
      await writeWhole(join(this.root, own.name, OWNER_FILE), Buffer.from(own.owner));
  }
}
