// Loaded into Ballast's processes by tests. It records every attempt to reach out, and stops it.
import dgram from 'node:dgram';
import dns from 'node:dns';
import { appendFileSync } from 'node:fs';
import { syncBuiltinESMExports } from 'node:module';
import net from 'node:net';

function forbid(owner, name, isAllowed = () => false) {
  const original = owner[name];
  owner[name] = function (...values) {
    if (isAllowed(...values)) return original.apply(this, values);
    appendFileSync(process.env.BALLAST_SOCKET_LOG, `${name} ${JSON.stringify(values[0])}\n`);
    throw new Error('Ballast must make no network request.');
  };
}

forbid(net.Socket.prototype, 'connect');
forbid(dgram.Socket.prototype, 'send');
// Listening looks up the address that is listened on.
for (const owner of [dns, dns.promises]) forbid(owner, 'lookup', (host) => host === '127.0.0.1');
syncBuiltinESMExports();
