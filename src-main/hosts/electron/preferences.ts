import { readFileSync } from 'node:fs';
import { z } from '../../contract/basics/schema';
import { writeWhole } from '../../service/files/write-file';

const boundsSchema = z.object({ x: z.int(), y: z.int(), width: z.int().min(1), height: z.int().min(1) });
// A part that cannot be read is dropped, and the rest is kept.
const schema = z.object({
  folders: z
    .object({ monthEnd: z.string().optional(), inbox: z.string().optional(), backups: z.string().optional() })
    .catch({}),
  /** The backups that this computer has copied to a second folder, the last first. */
  secondCopies: z.array(z.object({ path: z.string(), madeAt: z.string() })).catch([]),
  lastExportFolder: z.string().optional().catch(undefined),
  /** The marks of the inbox's files that have been imported or ignored. */
  settledFiles: z.array(z.string()).catch([]),
  window: z.object({ bounds: boundsSchema, isMaximized: z.boolean() }).optional().catch(undefined),
});
export type PreferenceValues = z.infer<typeof schema>;

function read(path: string): PreferenceValues {
  try {
    return schema.parse(JSON.parse(readFileSync(path, 'utf8')));
  } catch {
    return schema.parse({});
  }
}

/** What belongs to this computer and not to the library, so that a restored backup never chooses a folder. */
export class Preferences {
  values: PreferenceValues;
  /** Settles once every change so far has been written, or has failed. */
  written: Promise<unknown> = Promise.resolve();

  constructor(private readonly path: string) {
    this.values = read(path);
  }

  change(changes: Partial<PreferenceValues>): Promise<void> {
    this.values = { ...this.values, ...changes };
    const writing = this.written.then(() => writeWhole(this.path, Buffer.from(JSON.stringify(this.values))));
    this.written = writing.catch(() => {});
    return writing;
  }

  /** For a setting that is only a convenience. A failure to save it does not fail what the user is doing. */
  changeIfPossible(changes: Partial<PreferenceValues>): void {
    this.change(changes).catch(() => {});
  }
}
