import { problemOf, unwrap, type Outcome } from '$contract/basics/errors';
import type { Progress } from '$contract/basics/progress';
import { LONGEST_LOG_ENTRY, type CallInput, type CallName, type CallOutputs } from '$contract/calls/calls';
import type { DesktopCallName, DesktopInput, DesktopOutputs } from '$contract/calls/desktop';
import type { DesktopHost, SendCall } from '$contract/calls/host';
import { ENTER_THE_PASSPHRASE } from '$contract/library/privacy';
import { callOverHttp } from './browser-host';
import { nextTask } from './next-task';
import { readReply } from './read-reply';
import { shutter } from './shutter.svelte';

/** Electron's preload provides it. In a browser there is none. */
export const desktop = (window as { ballast?: DesktopHost }).ballast;
const sendCall: SendCall = desktop ? async (...call) => readReply(await desktop.callForText(...call)) : callOverHttp;

const underWay = new Set<Promise<unknown>>();

/** Throws the problem if there is one. The page's root is marked for as long as any answer is awaited. */
export async function answerOf<Value>(sent: Promise<Outcome<unknown>>): Promise<Value> {
  const mark = (): boolean => document.documentElement.toggleAttribute('data-waiting', underWay.size > 0);
  underWay.add(sent);
  mark();
  try {
    return unwrap(await sent) as Value;
  } finally {
    underWay.delete(sent);
    mark();
  }
}

/** Settles when no call is under way, and the last answer has led to no other. */
export async function callsFinished(): Promise<void> {
  do await Promise.allSettled(underWay).then(nextTask);
  while (underWay.size > 0);
}

/** A call that is refused because the library is locked waits for the passphrase, and is then made again. */
async function onceUnlocked<Value>(make: () => Promise<Value>): Promise<Value> {
  try {
    return await make();
  } catch (error) {
    if (problemOf(error).remedy !== ENTER_THE_PASSPHRASE) throw error;
    await shutter.untilOpened();
    return onceUnlocked(make);
  }
}

function send<Value>(name: string, input: unknown, onProgress?: Progress): Promise<Value> {
  // Reactive proxies cannot cross to another process, and both hosts must send the same thing.
  const plain: unknown = JSON.parse(JSON.stringify(input));
  return onceUnlocked(() => answerOf(sendCall(name, plain, onProgress)));
}

export const call: <Name extends CallName>(
  name: Name,
  input: CallInput<Name>,
  onProgress?: Progress,
) => Promise<CallOutputs[Name]> = send;

/** Only where there is a `desktop`. */
export const callDesktop: <Name extends DesktopCallName>(
  name: Name,
  input: DesktopInput<Name>,
  onProgress?: Progress,
) => Promise<DesktopOutputs[Name]> = send;

export function logFault(error: unknown): void {
  const text = (error instanceof Error && error.stack) || String(error);
  void sendCall('app.log', { text: text.slice(0, LONGEST_LOG_ENTRY) });
}
