import { UPLOAD_CHUNK_BYTES, type Progress } from '$contract/calls';
import { CANCELLED, InputError, ProblemError } from '$contract/errors';
import { quoted } from '$contract/wording';
import type { PickedFile } from './picked-files';
import { call } from './service';

function base64Of(chunk: Blob, name: string): Promise<string> {
  const reader = new FileReader();
  return new Promise((resolve, reject) => {
    reader.onload = () => {
      const url = reader.result as string;
      resolve(url.slice(url.indexOf(',') + 1));
    };
    reader.onerror = () =>
      reject(new InputError(`${quoted(name)} cannot be read.`, 'Close it in any other program, and choose it again.'));
    reader.readAsDataURL(chunk);
  });
}

/** Hands the files' bytes to the service, which so never opens a path that a page names. */
export async function upload(files: readonly PickedFile[], progress: Progress, signal: AbortSignal): Promise<number[]> {
  const send: typeof call = (name, input) => {
    if (signal.aborted) throw new ProblemError(CANCELLED);
    return call(name, input);
  };
  await send('upload.discard', {});
  // Every size is declared first, so that too much is refused before any of it is copied.
  const ids: number[] = [];
  for (const { name, content } of files) ids.push((await send('upload.begin', { name, size: content.size })).id);
  const total = files.reduce((sum, { content }) => sum + content.size, 0);
  let sent = 0;
  for (const [index, { name, content }] of files.entries()) {
    for (let start = 0; start < content.size; start += UPLOAD_CHUNK_BYTES) {
      const chunk = content.slice(start, start + UPLOAD_CHUNK_BYTES);
      await send('upload.append', { id: ids[index], base64: await base64Of(chunk, name) });
      progress((sent += chunk.size) / total);
    }
  }
  return ids;
}
