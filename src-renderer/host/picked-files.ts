import type { KnownFile } from '$contract/calls/desktop';

/** A file with its name, which includes the folder where a folder was chosen. */
export interface PickedFile {
  name: string;
  content: Blob;
}

/** One that the user gave to the page, or one that the desktop app has offered it. */
export type GivenFile = PickedFile | KnownFile;

function picked(file: File): PickedFile {
  return { name: file.webkitRelativePath || file.name, content: file };
}

/** Opens the system's dialog. Gives nothing if the user closes it. */
export function pickFiles(what: 'one' | 'files' | 'folder', accept = ''): Promise<PickedFile[]> {
  const input = Object.assign(document.createElement('input'), {
    type: 'file',
    accept,
    multiple: what !== 'one',
    webkitdirectory: what === 'folder',
  });
  return new Promise((resolve) => {
    input.onchange = input.oncancel = () => resolve(Array.from(input.files ?? [], picked));
    input.click();
  });
}

async function filesUnder(entry: FileSystemEntry): Promise<PickedFile[]> {
  if (entry.isFile) {
    const content = await new Promise<File>((resolve, reject) => (entry as FileSystemFileEntry).file(resolve, reject));
    return [{ name: entry.fullPath.slice(1), content }];
  }
  const reader = (entry as FileSystemDirectoryEntry).createReader();
  const files: PickedFile[] = [];
  // A folder is listed in batches, and an empty one ends it.
  for (;;) {
    const batch = await new Promise<FileSystemEntry[]>((resolve, reject) => reader.readEntries(resolve, reject));
    if (batch.length === 0) return files;
    for (const child of batch) files.push(...(await filesUnder(child)));
  }
}

/** Must be called while the drop is being handled, since the browser empties `transfer` after it. */
export async function droppedFiles(transfer: DataTransfer): Promise<PickedFile[]> {
  const found = Array.from(transfer.items, async (item) => {
    const [entry, file] = [item.webkitGetAsEntry(), item.getAsFile()];
    if (entry?.isDirectory) return filesUnder(entry);
    return file ? [picked(file)] : [];
  });
  return (await Promise.all(found)).flat();
}

export function pastedCells(text: string): PickedFile[] {
  return [{ name: 'Pasted cells.txt', content: new Blob([text]) }];
}
