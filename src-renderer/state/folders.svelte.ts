import type { FolderRole, Folders } from '$contract/calls/desktop';
import { callDesktop, desktop } from '../host/service';

/** The folders that the user has named on this computer. In a browser there are none. */
class ChosenFolders {
  paths = $state.raw<Folders>({});

  async refresh(): Promise<void> {
    if (desktop) this.paths = await callDesktop('folders.list', {});
  }

  async choose(role: FolderRole): Promise<void> {
    this.paths = await callDesktop('folders.choose', { role });
  }

  async forget(role: FolderRole): Promise<void> {
    this.paths = await callDesktop('folders.forget', { role });
  }
}

export const folders = new ChosenFolders();
