import { spawn } from 'node:child_process';
import type { Environment } from '../../compute/workspace';
import { startService } from '../../service/service';
import { forkWithNode } from './fork';
import { serve } from './server';

const OPENERS: Partial<Record<NodeJS.Platform, string[]>> = {
  darwin: ['open'],
  win32: ['rundll32', 'url.dll,FileProtocolHandler'],
};

export function openInBrowser(url: string): void {
  const [command, ...options] = OPENERS[process.platform] ?? ['xdg-open'];
  spawn(command, [...options, url], { stdio: 'ignore', detached: true })
    .on('error', () => console.error('No browser could be opened. Copy the address into one.'))
    .unref();
}

/** Runs until the process is told to stop, and gives the app's address. */
export async function startBrowserHost(environment: Environment, port: number): Promise<string> {
  const service = await startService(environment, forkWithNode);
  const server = await serve(service, port).catch((error: unknown) => {
    service.close();
    throw error;
  });
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) {
    process.once(signal, () => {
      server.close();
      service.close();
    });
  }
  return server.url;
}
