import type { Environment } from '../../compute/workspace/workspace';
import { startService } from '../../service/service';
import { onStopSignal } from '../../service/commands/stop-signals';
import { forkWithNode } from './fork';
import { serve } from './server';

/** Runs until the process is told to stop, and gives the app's address. */
export async function startBrowserHost(environment: Environment, port: number, passphrase?: string): Promise<string> {
  const service = await startService(environment, forkWithNode, { passphrase });
  const server = await serve(service, port).catch((error: unknown) => {
    service.close();
    throw error;
  });
  onStopSignal(() => {
    server.close();
    service.close();
  });
  return server.url;
}
