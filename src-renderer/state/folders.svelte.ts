import { ProblemError } from '$contract/basics/errors';
import type { FolderRole, Folders, SecondCopy } from '$contract/calls/desktop';
import { call, callDesktop, desktop } from '../host/service';

/** The folders that the user has named on this computer. In a browser there are none. */
class ChosenFolders {
  paths = $state.raw<Folders>({});

  secondCopy = $state.raw<SecondCopy | null>(null);

  async refresh(): Promise<void> {
    if (desktop) this.paths = await callDesktop('folders.list', {});
  }

  async choose(role: FolderRole): Promise<void> {
    this.paths = await callDesktop('folders.choose', { role });
    if (role === 'backups' && this.paths.backups) await this.backUpNow();
  }

  async copyBackup(replacesPlain = false): Promise<void> {
    this.secondCopy = this.paths.backups ? await callDesktop('folders.copyBackup', { replacesPlain }) : null;
  }

  async backUpNow(): Promise<void> {
    await call('library.backUp', {});
    await this.copyBackup();
    const problem = this.secondCopy?.problem;
    if (problem) throw new ProblemError(problem);
  }

  async forget(role: FolderRole): Promise<void> {
    this.paths = await callDesktop('folders.forget', { role });
    await this.copyBackup();
  }
}

export const folders = new ChosenFolders();
