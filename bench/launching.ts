// From a cold start to Home, and what the app holds while nothing is asked of it.
import { setTimeout } from 'node:timers/promises';
import { QUIET_MS } from '../src-main/compute/client';
import { median } from '../src-main/core/stats/basics/quantile';
import type { AppSession, Step } from './app-session';
import { ACCOUNTS } from './books-data';
import { printStep } from './table';

const LAUNCHES = 3;
const AT_REST_MS = 5000;
const MOST_IDLE_BYTES = 350e6;

/** The session's own first start has made the profile, so these are the starts of every later day. */
async function relaunches(app: AppSession): Promise<{ drawn: number; step: Step }[]> {
  const launches = [];
  for (let turn = 0; turn < LAUNCHES; turn++) {
    await app.host.stop();
    const drawn = await app.launch();
    launches.push({ drawn, step: await app.step(() => app.settles()) });
  }
  return launches;
}

export async function launchWithAccounts(app: AppSession): Promise<void> {
  const launches = await relaunches(app);
  const middle = (figure: (launch: (typeof launches)[number]) => number): number => median(launches.map(figure));
  const label = `From launch until Home can be used, with ${ACCOUNTS} accounts (median)`;
  printStep(label, { seconds: middle(({ drawn }) => drawn) }, { mostSeconds: 1.5 });
  printStep(
    'From then until Home has all its figures (median)',
    {
      seconds: middle(({ step }) => step.seconds),
      peakBytes: middle(({ step }) => step.peakBytes),
      pageMs: middle(({ step }) => step.pageMs),
      mainMs: middle(({ step }) => step.mainMs),
    },
    { mostSeconds: 2 },
  );
}

export async function idleWithTheSample(app: AppSession): Promise<void> {
  await app.host.stop();
  await app.launch();
  await app.settles();
  await setTimeout(AT_REST_MS);
  printStep('Idle on Home, with the sample', { peakBytes: await app.bytesHeld() }, { mostBytes: MOST_IDLE_BYTES });
}

/** Waits until the compute processes have ended. */
export async function idleAfterWork(app: AppSession, label: string): Promise<void> {
  await app.go('Home');
  await app.settles();
  await setTimeout(QUIET_MS + AT_REST_MS);
  printStep(label, { peakBytes: await app.bytesHeld() }, { mostBytes: 450e6 });
}
