import { unwrap, type Outcome } from '$contract/basics/errors';
import type { Progress } from '$contract/basics/progress';
import {
  LONGEST_LOG_ENTRY,
  STREAMED_CHUNK_BYTES,
  UPLOAD_CHUNK_BYTES,
  type CallInput,
  type CallName,
  type CallOutputs,
  type Host,
} from '$contract/calls/calls';
import type { ProducedFile } from '$contract/library/entries';
import { browserHost } from './browser-host';

// Electron's preload provides the host; in a browser there is none.
const host = (window as { ballast?: Host }).ballast ?? browserHost;

/** Throws the problem if the call fails. */
export async function call<Name extends CallName>(
  name: Name,
  input: CallInput<Name>,
  onProgress?: Progress,
): Promise<CallOutputs[Name]> {
  // Reactive proxies cannot cross to another process, and both hosts must send the same thing.
  const plain: unknown = JSON.parse(JSON.stringify(input));
  return unwrap((await host.call(name, plain, onProgress)) as Outcome<CallOutputs[Name]>);
}

export const BYTES_SENT_AT_ONCE = host.appendBytes ? STREAMED_CHUNK_BYTES : UPLOAD_CHUNK_BYTES;

export async function appendBytes(id: number, bytes: Blob): Promise<void> {
  unwrap(
    await (host.appendBytes?.(id, bytes) ??
      host.call('upload.appendBytes', { id, bytes: new Uint8Array(await bytes.arrayBuffer()) })),
  );
}

/** False if the user decided not to save. */
export async function saveFile(file: ProducedFile): Promise<boolean> {
  return unwrap(await host.save(file));
}

export async function saveBackup(name: string): Promise<boolean> {
  return unwrap(await host.saveBackup(name));
}

export const listenToHost = host.listen;

export function logFault(error: unknown): void {
  const text = (error instanceof Error && error.stack) || String(error);
  void host.call('app.log', { text: text.slice(0, LONGEST_LOG_ENTRY) });
}
