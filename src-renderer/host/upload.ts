import { CANCELLED, ProblemError } from '$contract/basics/errors';
import type { Progress } from '$contract/basics/progress';
import type { PickedFile } from './picked-files';
import { BYTES_SENT_AT_ONCE, appendBytes, call } from './service';

/** Hands the files' bytes to the service, which so never opens a path that a page names. */
export async function upload(
  files: readonly PickedFile[],
  progress?: Progress,
  signal?: AbortSignal,
): Promise<number[]> {
  const goOn = (): void => {
    if (signal?.aborted) throw new ProblemError(CANCELLED);
  };
  const send: typeof call = (name, input) => (goOn(), call(name, input));
  await send('upload.discard', {});
  // Every size is declared first, so that too much is refused before any of it is copied.
  const ids: number[] = [];
  for (const { name, content } of files) ids.push((await send('upload.begin', { name, size: content.size })).id);
  const total = files.reduce((sum, { content }) => sum + content.size, 0);
  let sent = 0;
  for (const [index, { content }] of files.entries()) {
    for (let start = 0; start < content.size; start += BYTES_SENT_AT_ONCE) {
      const chunk = content.slice(start, start + BYTES_SENT_AT_ONCE);
      goOn();
      await appendBytes(ids[index], chunk);
      sent += chunk.size;
      progress?.(sent / total);
    }
  }
  return ids;
}
