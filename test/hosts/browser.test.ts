import { request } from 'node:http';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { callsTo } from '../support/calls';
import { startServer } from '../support/cli';
import { scratchFolder } from '../support/places';

const scratch = scratchFolder();
let server, address, token;

beforeAll(async () => {
  server = await startServer(scratch.path('library.sqlite'));
  address = new URL(server.url);
  token = address.searchParams.get('token');
});
afterAll(() => server.stop().then(scratch.remove));

function ask(path, headers = {}, body = undefined) {
  const options = { host: address.hostname, port: address.port, path, headers, method: body ? 'POST' : 'GET' };
  return new Promise((resolve, reject) =>
    request(options, (response) => resolve(response.resume()))
      .on('error', reject)
      .end(body),
  );
}
const callWith = async (headers) => (await ask('/api/datasets.list', headers, '{}')).statusCode;

test('it listens on loopback, and serves its page under a strict policy', async () => {
  expect(address.hostname).toBe('127.0.0.1');
  expect(await ask(`/?token=${token}`)).toMatchObject({
    statusCode: 200,
    headers: { 'content-security-policy': expect.stringContaining("default-src 'none'") },
  });
  expect(await callWith({ authorization: `Bearer ${token}` })).toBe(200);
});

test('it refuses a missing or wrong token', async () => {
  expect((await ask('/')).statusCode).toBe(401);
  expect([await callWith({}), await callWith({ authorization: `Bearer ${'x'.repeat(token.length)}` })]).toEqual([
    401, 401,
  ]);
});

test('it gives a backup only for the token, and only a listed one', async () => {
  const { name } = await callsTo(server.url).call('library.backUp');
  const statusFor = async (query) => (await ask(`/backup?${new URLSearchParams(query)}`)).statusCode;
  expect(await Promise.all([{ token, name }, { name }, { token, name: '../library.sqlite' }].map(statusFor))).toEqual([
    200, 401, 404,
  ]);
});

test.for([{ origin: 'https://other.example' }, { origin: 'null' }, { host: 'other.example' }])(
  'it refuses %j',
  async (headers) => {
    expect(await callWith({ authorization: `Bearer ${token}`, ...headers })).toBe(403);
  },
);

test.for(['/../main/cli.js', '/assets/../../main/cli.js', '/assets/%2e%2e/index.html'])(
  'it has no %s',
  async (path) => {
    expect((await ask(path)).statusCode).toBe(404);
  },
);
