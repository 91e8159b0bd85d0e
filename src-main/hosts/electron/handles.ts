import { InputError } from '../../contract/basics/errors';

/** Numbers that stand for files, so that the page can speak of a file and yet name no path. */
export class Handles<File extends { path: string }> {
  private readonly files: File[] = [];
  private readonly known = new Map<string, number>();

  /** The same file keeps its number. */
  add(file: File): number {
    const key = JSON.stringify(file);
    const handle = this.known.get(key) ?? this.files.push(file);
    this.known.set(key, handle);
    return handle;
  }

  find(handle: number): File {
    const file = this.files.at(handle - 1);
    if (file) return file;
    throw new InputError('The file is no longer at hand.', 'Choose it again.');
  }
}
