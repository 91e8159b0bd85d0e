import type { Host } from '$contract/calls';
import type { Outcome } from '$contract/errors';

const UNREACHABLE: Outcome<never> = {
  ok: false,
  problem: {
    kind: 'bug',
    message: 'This page has lost touch with Ballast.',
    remedy: 'Start Ballast again, and open the address that it prints. What was saved is safe.',
  },
};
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

export const browserHost: Host = {
  async call(name, input, onProgress) {
    const headers = { Authorization: `Bearer ${new URLSearchParams(location.search).get('token')}` };
    try {
      const { ok, body } = await fetch(`/api/${name}`, { method: 'POST', headers, body: JSON.stringify(input) });
      let outcome: Outcome<unknown> = UNREACHABLE;
      for await (const line of ok && body ? linesOf(body) : []) {
        const reply = JSON.parse(line) as ReplyLine;
        if ('progress' in reply) onProgress?.(reply.progress);
        else outcome = reply;
      }
      return outcome;
    } catch {
      return UNREACHABLE;
    }
  },

  save({ name, mediaType, base64 }) {
    const text = atob(base64);
    const bytes = new Uint8Array(text.length).map((_, index) => text.charCodeAt(index));
    const href = URL.createObjectURL(new Blob([bytes], { type: mediaType }));
    Object.assign(document.createElement('a'), { href, download: name }).click();
    setTimeout(() => URL.revokeObjectURL(href), DOWNLOAD_LIFE_MS);
    return Promise.resolve({ ok: true, value: true });
  },
};
