import { CANCELLED, ProblemError } from '$contract/basics/errors';
import type { Progress } from '$contract/basics/progress';
import { UPLOAD_CHUNK_BYTES } from '$contract/calls/calls';
import { appendOverHttp } from './browser-host';
import type { GivenFile, PickedFile } from './picked-files';
import { answerOf, call, callDesktop, desktop } from './service';

function isPicked(file: GivenFile): file is PickedFile {
  return 'content' in file;
}

/** Null unless the desktop app can read them all from the disk. */
async function handlesOf(files: readonly GivenFile[]): Promise<number[] | null> {
  if (!desktop) return null;
  const picked = files.filter(isPicked).map(({ name, content }) => ({ name, content }));
  const found = (await answerOf<(number | null)[]>(desktop.handlesOf(picked))).values();
  const handles = files.map((file) => (isPicked(file) ? found.next().value : file.handle));
  return handles.every((handle) => typeof handle === 'number') ? handles : null;
}

async function append(id: number, bytes: Blob): Promise<void> {
  await answerOf(
    desktop
      ? desktop.call('upload.appendBytes', { id, bytes: new Uint8Array(await bytes.arrayBuffer()) })
      : appendOverHttp(id, bytes),
  );
}

async function sendBytes(files: readonly PickedFile[], goOn: () => void, progress?: Progress): Promise<number[]> {
  await call('upload.discard', {});
  // Every size is declared first, so that too much is refused before any of it is copied.
  const ids: number[] = [];
  for (const { name, content } of files) {
    goOn();
    ids.push((await call('upload.begin', { name, size: content.size })).id);
  }
  const total = files.reduce((sum, { content }) => sum + content.size, 0);
  let sent = 0;
  for (const [index, { content }] of files.entries()) {
    for (let start = 0; start < content.size; start += UPLOAD_CHUNK_BYTES) {
      const chunk = content.slice(start, start + UPLOAD_CHUNK_BYTES);
      goOn();
      await append(ids[index], chunk);
      sent += chunk.size;
      progress?.(sent / total);
    }
  }
  return ids;
}

/** Hands files to the service, by their handles or else as bytes, so that it never opens a path that a page names. */
export async function upload(
  files: readonly GivenFile[],
  progress?: Progress,
  signal?: AbortSignal,
): Promise<number[]> {
  const goOn = (): void => {
    if (signal?.aborted) throw new ProblemError(CANCELLED);
  };
  const handles = await handlesOf(files);
  goOn();
  return handles ? callDesktop('files.take', { handles }) : sendBytes(files.filter(isPicked), goOn, progress);
}
