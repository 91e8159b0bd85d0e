import { randomBytes, timingSafeEqual } from 'node:crypto';
import { createReadStream } from 'node:fs';
import { once } from 'node:events';
import { createServer, type IncomingMessage, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { json } from 'node:stream/consumers';
import { pipeline } from 'node:stream/promises';
import { setImmediate } from 'node:timers/promises';
import { InputError, attempt, type Outcome } from '../../contract/basics/errors';
import { UPLOAD_CHUNK_BYTES } from '../../contract/calls/calls';
import type { Service } from '../../service/service';
import { SECURITY_HEADERS, loadBundle } from '../bundle';

const LOOPBACK = '127.0.0.1';
const CALL_PREFIX = '/api/';
const BACKUP_PATH = '/backup';
const LARGEST_REQUEST_BYTES = 32 << 20;
const BYTES_HANDED_ON = 2 << 20;

function refuse(response: ServerResponse, status: number, reason: string): void {
  response.writeHead(status, { ...SECURITY_HEADERS, 'Content-Type': 'text/plain; charset=utf-8' }).end(reason);
}

function matches(offered: string | null | undefined, token: string): boolean {
  const [given, wanted] = [Buffer.from(offered ?? ''), Buffer.from(token)];
  return given.length === wanted.length && timingSafeEqual(given, wanted);
}

/** Hands a part of a file on as it arrives, so that it is never held whole. */
async function takeBytes(service: Service, request: IncomingMessage): Promise<Outcome<unknown>> {
  const id = Number(new URLSearchParams(request.url?.split('?')[1]).get('id'));
  let outcome: Outcome<unknown> = { ok: true, value: null };
  let [filling, spare] = [0, 1].map(() => Buffer.allocUnsafeSlow(BYTES_HANDED_ON));
  let [size, writing] = [0, Promise.resolve()];
  // One part is written while the next arrives.
  const handOn = async (): Promise<void> => {
    await writing;
    const bytes = filling.subarray(0, size);
    [filling, spare, size] = [spare, filling, 0];
    if (outcome.ok) writing = service.call('upload.appendBytes', { id, bytes }).then((own) => void (outcome = own));
  };
  for await (const piece of request as AsyncIterable<Buffer>) {
    for (let taken = 0; taken < piece.length;) {
      const count = piece.copy(filling, size, taken);
      [taken, size] = [taken + count, size + count];
      if (size === filling.length) await handOn();
    }
  }
  await handOn();
  await writing;
  return outcome;
}

/** Answers with lines of JSON: any progress, and then the outcome. */
async function answerCall(
  service: Service,
  name: string,
  request: IncomingMessage,
  response: ServerResponse,
): Promise<void> {
  const isBytes = name === 'upload.appendBytes';
  if (!(Number(request.headers['content-length']) <= (isBytes ? UPLOAD_CHUNK_BYTES : LARGEST_REQUEST_BYTES)))
    return refuse(response, 413, 'The request is too large, or gives no length.');
  const input = isBytes ? null : await json(request).catch(() => undefined);
  if (input === undefined) return refuse(response, 400, 'The request is not JSON.');
  response.writeHead(200, { ...SECURITY_HEADERS, 'Content-Type': 'application/x-ndjson' });
  const outcome = isBytes
    ? await takeBytes(service, request)
    : await service.call(name, input, (progress) => response.write(`${JSON.stringify({ progress })}\n`));
  // Making a long document's file, encoding it and sending it each take a while, so other calls get a turn in between.
  await setImmediate();
  const line = `${JSON.stringify(outcome)}\n`;
  await setImmediate();
  response.end(line);
}

async function sendBackup(service: Service, name: string, response: ServerResponse): Promise<void> {
  const found = await attempt(() => service.backupPath(name));
  if (!found.ok) return refuse(response, 404, found.problem.message);
  response.writeHead(200, { ...SECURITY_HEADERS, 'Content-Type': 'application/vnd.sqlite3' });
  await pipeline(createReadStream(found.value), response);
}

/** Serves the app to this machine alone. The address that it gives holds a token that is new for each launch. */
export async function serve(service: Service, port: number): Promise<{ url: string; close: () => void }> {
  const token = randomBytes(32).toString('base64url');
  const bundle = loadBundle();
  const server = createServer((request, response) => {
    const host = `${LOOPBACK}:${request.socket.localPort}`;
    const { origin = `http://${host}`, authorization } = request.headers;
    if (request.headers.host !== host || origin !== `http://${host}`)
      return refuse(response, 403, 'Ballast answers only its own pages.');
    const [path, query] = (request.url ?? '/').split('?');
    const parameters = new URLSearchParams(query);
    const isCall = path.startsWith(CALL_PREFIX);
    // Scripts and fonts hold nothing of the user's, and a page cannot put the token on them.
    const isAllowed = isCall
      ? matches(authorization, `Bearer ${token}`)
      : !['/', BACKUP_PATH].includes(path) || matches(parameters.get('token'), token);
    if (!isAllowed) return refuse(response, 401, 'Open Ballast with the full address that it printed when it started.');
    if (request.method !== (isCall ? 'POST' : 'GET')) return refuse(response, 405, 'Wrong method.');
    const drop = (): void => void response.destroy();
    if (isCall) return void answerCall(service, path.slice(CALL_PREFIX.length), request, response).catch(drop);
    if (path === BACKUP_PATH) return void sendBackup(service, parameters.get('name') ?? '', response).catch(drop);
    const file = bundle.get(path);
    if (!file) return refuse(response, 404, 'Not found.');
    response.writeHead(200, file.headers).end(file.bytes);
  });
  await once(server.listen(port, LOOPBACK), 'listening').catch(() => {
    throw new InputError(
      `Port ${port} is in use or not allowed.`,
      'Choose another, or leave out --port to have one picked.',
    );
  });
  return {
    url: `http://${LOOPBACK}:${(server.address() as AddressInfo).port}/?token=${token}`,
    close: () => server.close().closeAllConnections(),
  };
}
