import { chmodSync, copyFileSync, rmSync } from 'node:fs';
import { setTimeout } from 'node:timers/promises';
import type { Locator, Page } from 'playwright-core';
import { unwrap, type Outcome } from '../src-main/contract/basics/errors';
import type { CallInput, CallName, CallOutputs } from '../src-main/contract/calls/calls';
import type { DesktopOutputs } from '../src-main/contract/calls/desktop';
import type { DesktopHost as Bridge } from '../src-main/contract/calls/host';
import { sum } from '../src-main/core/stats/basics/moments';
import { usageOfGroup, type ProcessUsage } from './app-processes';
import { newDesktopHost, type DesktopHost, type Scratch } from './desktop-host';

interface Pause {
  at: number;
  ms: number;
}

export interface Step {
  seconds: number;
  /** The page's longest task. It reports none under 50 ms. */
  pageMs: number;
  /** The longest that the main process took to answer. */
  mainMs: number;
  /** The most that all of the app's processes held together. */
  peakBytes: number;
  /** Of the process that worked most in this step. */
  busiest: { seconds: number; peakBytes: number };
}

const PATIENCE_MS = 40_000;
/** The most processor time that an app at rest takes in a second. */
const RESTING_SECONDS = 0.1;
const BETWEEN_SAMPLES_MS = 250;
const BETWEEN_QUESTIONS_MS = 20;

/** Runs in the page. The tasks from before it was called are among them. */
function recordLongTasks(): void {
  const longTasks: Pause[] = [];
  Object.assign(window, { longTasks });
  new PerformanceObserver((list) => {
    for (const { startTime, duration } of list.getEntries())
      longTasks.push({ at: performance.timeOrigin + startTime + duration, ms: duration });
  }).observe({ type: 'longtask', buffered: true });
}

/** Runs in the page. With a value, it sets the control to it; without, it presses the control. */
async function secondsUntilIdle(control: HTMLInputElement, value?: string): Promise<number> {
  const start = performance.now();
  if (value === undefined) control.click();
  else
    for (const type of ['input', 'change'])
      Object.assign(control, { value }).dispatchEvent(new Event(type, { bubbles: true }));
  const frame = (): Promise<void> =>
    new Promise((resolve) => requestAnimationFrame(() => void window.setTimeout(resolve)));
  do await frame();
  while (document.querySelector('[aria-busy=true]'));
  return (performance.now() - start) / 1000;
}

/** The packaged app in Electron, on a library of its own. */
export class AppSession {
  private mainId = 0;

  private constructor(
    readonly host: DesktopHost,
    private readonly scratch: Scratch,
  ) {}

  /** On a copy of `library`, or else on a new one with the sample. It is not yet started. */
  static async on(library?: string): Promise<AppSession> {
    const { host, scratch } = await newDesktopHost();
    if (library) {
      copyFileSync(library, scratch.path('library.sqlite'));
      // The app may run as another user.
      chmodSync(scratch.path('library.sqlite'), 0o666);
    }
    return new AppSession(host, scratch);
  }

  get page(): Page {
    return this.host.page;
  }

  /** Gives the seconds from the start of the program until the first screen is drawn. */
  async launch(): Promise<number> {
    const start = Date.now();
    await this.host.start((page) => page.setDefaultTimeout(PATIENCE_MS));
    const drawn = await this.page.waitForFunction(() => document.querySelector('main h1') && Date.now());
    const seconds = (Number(await drawn.jsonValue()) - start) / 1000;
    await this.page.evaluate(recordLongTasks);
    this.mainId = (await this.host.processes()).find(({ type }) => type === 'browser')?.id ?? 0;
    return seconds;
  }

  /** The next launch is then the first of a day, which makes a backup. */
  async quit(): Promise<void> {
    await this.host.stop();
    rmSync(this.scratch.path('library backups'), { recursive: true, force: true });
  }

  button(name: string | RegExp): Locator {
    return this.page.getByRole('button', { name, exact: typeof name === 'string' }).first();
  }

  /** By a plain selector, since searching by role is itself a long task on a large page. */
  async shows(text: string): Promise<void> {
    await this.page.waitForFunction(
      (wanted) => !document.querySelector('[aria-busy=true]') && document.body.textContent.includes(wanted),
      text,
      { polling: 50 },
    );
  }

  /** Until no call has been under way for a moment. */
  async settles(): Promise<void> {
    const isQuiet = (): boolean => !document.querySelector('[data-waiting], [aria-busy=true]');
    do await this.page.waitForFunction(isQuiet, null, { polling: 20 }).then(() => setTimeout(40));
    while (!(await this.page.evaluate(isQuiet)));
  }

  /** Until the work that no call waits for is done too, such as the day's backup. */
  async rests(): Promise<void> {
    await this.settles();
    const used = async (): Promise<number> =>
      sum((await usageOfGroup(this.mainId)).map((each) => each.processorSeconds));
    for (
      let before = -1, now = await used();
      Math.abs(now - before) > RESTING_SECONDS;
      [before, now] = [now, await used()]
    )
      await setTimeout(1000);
  }

  async go(screen: string): Promise<void> {
    await this.page.locator(`nav[aria-label=Screens] button[title=${screen}]`).click();
  }

  /** Makes a call as the page would, to set up a library. */
  call<Name extends CallName>(name: Name, input: CallInput<Name>): Promise<CallOutputs[Name]> {
    return this.send(name, input);
  }

  /** Issues the reports into a folder, which is chosen before the clock starts. */
  async issue(month: string, ids: readonly number[]): Promise<Step> {
    const folder = this.host.folder('documents');
    await Promise.all([this.send('folders.choose', { role: 'monthEnd' }), this.host.chooseFolder(folder)]);
    return this.step(async () => {
      const reports = ids.map((id) => ({ id }));
      const { results } = await this.send<DesktopOutputs['monthEnd.file']>('monthEnd.file', { month, reports });
      const other = results.find(({ status }) => status !== 'issued');
      if (other) throw new Error(`Not every review was issued: ${JSON.stringify(other)}`);
    });
  }

  /** From an action in the page to the frame after its results are drawn. Finding the control is not counted. */
  async secondsAfter(control: Locator, value?: string): Promise<number> {
    await this.shows('');
    await setTimeout(300);
    return control.evaluate(secondsUntilIdle, value);
  }

  async importFiles(...paths: string[]): Promise<void> {
    await this.go('Data');
    const [chooser] = await Promise.all([this.page.waitForEvent('filechooser'), this.button('Import files').click()]);
    await chooser.setFiles(paths);
    await this.shows('What was read');
    await this.button('Add to the library').click();
    await this.shows('Imported "');
  }

  async bytesHeld(): Promise<number> {
    return sum((await usageOfGroup(this.mainId)).map(({ bytes }) => bytes));
  }

  async step(work: () => Promise<unknown>): Promise<Step> {
    const since = Date.now();
    const samples = [await usageOfGroup(this.mainId)];
    const main = await this.host.browser.newBrowserCDPSession();
    let [isWorking, mainMs] = [true, 0];
    const repeat = async (betweenMs: number, look: () => Promise<unknown>): Promise<void> => {
      while (isWorking) await setTimeout(betweenMs).then(look);
    };
    const watching = Promise.allSettled([
      repeat(BETWEEN_SAMPLES_MS, async () => samples.push(await usageOfGroup(this.mainId))),
      // The thread that answers this is the one that runs Ballast's code and passes on the user's input.
      repeat(BETWEEN_QUESTIONS_MS, async () => {
        const asked = performance.now();
        await main.send('Browser.getVersion');
        mainMs = Math.max(mainMs, performance.now() - asked);
      }),
    ]);
    const start = performance.now();
    await work().finally(() => (isWorking = false));
    const seconds = (performance.now() - start) / 1000;
    await watching;
    const tasks = await this.page.evaluate(() => (window as unknown as { longTasks: Pause[] }).longTasks);
    return {
      seconds,
      mainMs,
      pageMs: Math.max(0, ...tasks.filter(({ at }) => at >= since).map(({ ms }) => ms)),
      peakBytes: Math.max(...samples.map((sample) => sum(sample.map(({ bytes }) => bytes)))),
      busiest: busiestOf(samples),
    };
  }

  /** For a library that calls have changed behind the page's back. */
  async reload(address = ''): Promise<void> {
    await this.page.evaluate((hash) => history.replaceState(null, '', `#${hash}`), address);
    await this.page.reload();
    await this.page.waitForSelector('main h1');
    await this.page.evaluate(recordLongTasks);
  }

  async close(): Promise<void> {
    await this.host.close().finally(() => this.scratch.remove());
  }

  private async send<Value>(name: string, input: unknown): Promise<Value> {
    // As text, which Playwright passes on much faster than a large object.
    const reply = await this.page.evaluate(
      ([called, text]) => (window as unknown as { ballast: Bridge }).ballast.callForText(called, JSON.parse(text)),
      [name, JSON.stringify(input)],
    );
    return unwrap(JSON.parse(reply) as Outcome<Value>);
  }
}

function busiestOf(samples: readonly ProcessUsage[][]): Step['busiest'] {
  const each = Array.from(
    Map.groupBy(samples.flat(), ({ id }) => id),
    ([id, own]) => ({
      seconds:
        own[own.length - 1].processorSeconds - (samples[0].find((first) => first.id === id)?.processorSeconds ?? 0),
      peakBytes: Math.max(...own.map(({ bytes }) => bytes)),
    }),
  );
  return each.sort((a, b) => b.seconds - a.seconds)[0];
}

/** Runs a session in an app of its own. */
export async function inTheApp(session: (app: AppSession) => Promise<void>, library?: string): Promise<void> {
  const app = await AppSession.on(library);
  try {
    await app.launch();
    await app.rests();
    await session(app);
  } finally {
    await app.close();
  }
}
