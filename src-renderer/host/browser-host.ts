import type { Outcome } from '$contract/basics/errors';
import type { Progress } from '$contract/basics/progress';
import type { Written } from '$contract/calls/desktop';
import type { SendCall } from '$contract/calls/host';
import type { ProducedFile } from '$contract/library/entries';
import { blobOf } from './bytes';
import { readReply } from './read-reply';

const UNREACHABLE: Outcome<never> = {
  ok: false,
  problem: {
    kind: 'bug',
    message: 'This page has lost touch with Ballast.',
    remedy: 'Start Ballast again, and open the address that it prints. What was saved is safe.',
  },
};
const LONG_REQUEST = 50_000;
const DOWNLOAD_LIFE_MS = 60_000;

type ReplyLine = { progress: number } | Outcome<unknown>;

async function* linesOf(body: ReadableStream<BufferSource>): AsyncGenerator<string> {
  const reader = body.pipeThrough(new TextDecoderStream()).getReader();
  let unfinished = '';
  for (let read = await reader.read(); !read.done; read = await reader.read()) {
    const [first, ...rest] = read.value.split('\n');
    const lines = [unfinished + first, ...rest];
    unfinished = lines.pop() ?? '';
    yield* lines;
  }
}

const token = new URLSearchParams(location.search).get('token') ?? '';

function download(href: string, name: string): Written {
  Object.assign(document.createElement('a'), { href, download: name }).click();
  return { name };
}

async function post(path: string, content: string | Blob, onProgress?: Progress): Promise<Outcome<unknown>> {
  try {
    const { ok, body } = await fetch(`/api/${path}`, {
      method: 'POST',
      headers: { Authorization: `Bearer ${token}` },
      body: content,
    });
    let outcome: Outcome<unknown> = UNREACHABLE;
    for await (const line of ok && body ? linesOf(body) : []) {
      const reply = await readReply<ReplyLine>(line);
      if ('progress' in reply) onProgress?.(reply.progress);
      else outcome = reply;
    }
    return outcome;
  } catch {
    return UNREACHABLE;
  }
}

export const callOverHttp: SendCall = (name, input, onProgress) => {
  const text = JSON.stringify(input);
  // A large string would hold up the page as it is sent, and a blob does not.
  return post(name, text.length > LONG_REQUEST ? new Blob([text]) : text, onProgress);
};

/** Makes the call `upload.appendBytes`, whose bytes JSON cannot carry. */
export function appendOverHttp(id: number, bytes: Blob): Promise<Outcome<unknown>> {
  return post(`upload.appendBytes?id=${id}`, bytes);
}

export async function downloadFile(file: ProducedFile): Promise<Written> {
  const href = URL.createObjectURL(await blobOf(file));
  setTimeout(() => URL.revokeObjectURL(href), DOWNLOAD_LIFE_MS);
  return download(href, file.name);
}

export function downloadBackup(name: string): Written {
  return download(`/backup?${new URLSearchParams({ token, name })}`, name);
}
