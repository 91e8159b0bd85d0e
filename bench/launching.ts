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

/** The session's own first start has made the profile, so these are the first starts of later days. */
async function relaunches(app: AppSession): Promise<{ drawn: number; step: Step }[]> {
  const launches = [];
  for (let turn = 0; turn < LAUNCHES; turn++) {
    await app.quit();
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
  await app.go('Data');
  await app.rests();
  printStep('Back to Home, with all its figures', await app.step(() => app.go('Home').then(() => app.settles())), {
    mostSeconds: 0.5,
  });
}

export async function idleWithTheSample(app: AppSession): Promise<void> {
  await app.quit();
  await app.launch();
  await app.rests();
  await setTimeout(AT_REST_MS);
  printStep('Idle on Home, with the sample', { peakBytes: await app.bytesHeld() }, { mostBytes: MOST_IDLE_BYTES });
}

/** Waits until the compute processes have ended, and then comes back to work. */
export async function idleAfterWork(app: AppSession): Promise<void> {
  await app.go('Home');
  await app.settles();
  await setTimeout(QUIET_MS + AT_REST_MS);
  printStep('Idle on Home, a minute after that work', { peakBytes: await app.bytesHeld() }, { mostBytes: 400e6 });
  const returning = await app.step(() => app.go('Portfolios').then(() => app.settles()));
  printStep('The first screen after that rest: the sample’s portfolio', returning, { mostSeconds: 1.5 });
}
