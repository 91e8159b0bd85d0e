import { spawn } from 'node:child_process';
import { existsSync, mkdirSync, readFileSync, readdirSync } from 'node:fs';
import { onTestFinished } from 'vitest';
import { until } from './display.ts';

const PRINT_SERVER = '/usr/sbin/cupsd';

export const whatPrintingLacks = () => (existsSync(PRINT_SERVER) ? undefined : 'cupsd is not installed');

/** A print server of the test's own, on a socket in `scratch`. Its one printer is paused, so that jobs stay to be read. */
export async function openPrinter(scratch) {
  const [folder, socket] = [scratch.path('cups'), scratch.path('cups/socket')];
  mkdirSync(`${folder}/spool/tmp`, { recursive: true });
  const write = (name, ...lines) => scratch.write(`cups/${name}`, `${lines.join('\n')}\n`);
  const places = ['ServerRoot', 'CacheDir', 'StateDir'].map((name) => `${name} ${folder}`);
  const logs = ['AccessLog', 'ErrorLog', 'PageLog'].map((name) => `${name} ${folder}/log`);
  write(
    'printers.conf',
    '<DefaultPrinter Office>',
    'DeviceURI file:/dev/null',
    'State Stopped',
    'Accepting Yes',
    '</DefaultPrinter>',
  );
  const server = spawn(PRINT_SERVER, [
    '-f',
    '-c',
    write(
      'cupsd.conf',
      `Listen ${socket}`,
      'Browsing No',
      '<Location />',
      'Order allow,deny',
      'Allow localhost',
      '</Location>',
    ),
    '-s',
    write(
      'cups-files.conf',
      ...places,
      ...logs,
      `RequestRoot ${folder}/spool`,
      `TempDir ${folder}/spool/tmp`,
      `Printcap ${folder}/printcap`,
    ),
  ]);
  onTestFinished(() => void server.kill('SIGKILL'));
  await until('the print server listens', () => existsSync(socket));
  return {
    socket,
    jobs: () =>
      readdirSync(`${folder}/spool`)
        .filter((name) => /^d\d/.test(name))
        .map((name) => readFileSync(`${folder}/spool/${name}`)),
  };
}
