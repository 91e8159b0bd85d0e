import { resolve } from 'node:path';
import type { Command } from 'commander';
import { Batch } from '../../service/batch';
import { LibraryCommands } from '../../service/library-commands';
import { environmentFor } from '../places';
import { writeWhole } from '../write-file';

export const EXIT = { bug: 1, badInput: 2 };

/** What every command needs of the flags that they share. */
export class Shell {
  constructor(readonly program: Command) {}

  get flags(): { json?: boolean; library?: string } {
    return this.program.opts();
  }

  batch(): Batch {
    return new Batch(environmentFor(this.flags.library));
  }

  libraryCommands(): LibraryCommands {
    return new LibraryCommands(environmentFor(this.flags.library));
  }

  print(json: unknown, text: () => string): void {
    console.log(this.flags.json ? JSON.stringify(json) : text());
  }

  /** Gives the file's full path. Warnings go to standard error. */
  async writeReport(path: string, { pdf, warnings }: { pdf: Uint8Array; warnings: string[] }): Promise<string> {
    await writeWhole(path, pdf);
    for (const warning of warnings) console.error(warning);
    return resolve(path);
  }
}

export function collect(value: string, earlier: string[] = []): string[] {
  return [...earlier, value];
}
