import { execFileSync, spawn, type ChildProcess } from 'node:child_process';
import { once } from 'node:events';
import { copyFileSync } from 'node:fs';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { setTimeout } from 'node:timers/promises';
import { chromium, type Browser, type Locator, type Page } from 'playwright-core';
import { unwrap, type Outcome } from '../src-main/contract/basics/errors';
import type { CallInput, CallName, CallOutputs } from '../src-main/contract/calls/calls';
import { sum } from '../src-main/core/stats/basics/moments';
import { Watch, type Usage } from './watching';

interface Recording {
  longTasks: Usage['stalls'];
}

export interface Step {
  seconds: number;
  /** The longest task in each process. The renderer reports none under 50 ms. */
  rendererMs: number;
  mainMs: number;
  /** The most that Ballast's processes and the page's held together. */
  peakBytes: number;
  /** Of the process that worked most: its processor time in this step, and its own peak. */
  busiest: { seconds: number; peakBytes: number };
}

const PATIENCE_MS = 90_000;
const SAMPLE_MS = 200;

function recordLongTasks(): void {
  const longTasks: Recording['longTasks'] = [];
  Object.assign(window, { longTasks });
  new PerformanceObserver((list) => {
    for (const { duration } of list.getEntries()) longTasks.push({ at: Date.now(), ms: duration });
  }).observe({ type: 'longtask' });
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

/** The built app in Chromium, through the browser host, on a library of its own. */
export class AppSession {
  private peakBytes = 0;
  private readonly sampler = setInterval(() => this.sampleMemory(), SAMPLE_MS);

  private constructor(
    readonly page: Page,
    private readonly browser: Browser,
    private readonly server: ChildProcess,
    private readonly watch: Watch,
    private readonly rendererIds: number[],
  ) {}

  /** On a copy of `library`, or else on a new one with the sample. */
  static async open(executablePath: string, library?: string): Promise<AppSession> {
    const watch = new Watch();
    const path = join(watch.folder, 'library.sqlite');
    if (library) copyFileSync(library, path);
    const command = ['bin/ballast.js', 'serve', '--json', '--library', path];
    const server = spawn(process.execPath, command, { env: watch.env, stdio: ['ignore', 'pipe', 'inherit'] });
    const [line] = (await once(createInterface(server.stdout), 'line')) as [string];
    const browser = await chromium.launch({ executablePath, args: ['--disable-gpu', '--disable-quic'] });
    const page = await browser.newPage({ viewport: { width: 1280, height: 720 } });
    page.setDefaultTimeout(PATIENCE_MS);
    await page.addInitScript(recordLongTasks);
    await page.goto((JSON.parse(line) as { url: string }).url);
    await page.waitForSelector('h1');
    const { processInfo } = await (await browser.newBrowserCDPSession()).send('SystemInfo.getProcessInfo');
    const renderers = processInfo.filter(({ type }) => type === 'renderer').map(({ id }) => id);
    return new AppSession(page, browser, server, watch, renderers);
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

  async go(screen: string): Promise<void> {
    await this.page.locator(`nav[aria-label=Screens] button[title=${screen}]`).click();
  }

  /** Makes a call as the page would, to set up a library. */
  async call<Name extends CallName>(name: Name, input: CallInput<Name>): Promise<CallOutputs[Name]> {
    const url = new URL(this.page.url());
    const headers = { Authorization: `Bearer ${url.searchParams.get('token')}` };
    const reply = await fetch(`${url.origin}/api/${name}`, { method: 'POST', headers, body: JSON.stringify(input) });
    return unwrap(JSON.parse((await reply.text()).trim().split('\n').at(-1) ?? '') as Outcome<CallOutputs[Name]>);
  }

  /** From an action in the page to the frame after its results are drawn. Finding the control is not counted. */
  async secondsAfter(control: Locator, value?: string): Promise<number> {
    await this.shows('');
    await this.page.waitForTimeout(300);
    return control.evaluate(secondsUntilIdle, value);
  }

  async importFile(path: string): Promise<void> {
    await this.go('Data');
    const [chooser] = await Promise.all([this.page.waitForEvent('filechooser'), this.button('Import files').click()]);
    await chooser.setFiles(path);
    await this.shows('What was read');
    await this.button('Add to the library').click();
    await this.shows('Imported "');
  }

  async step(work: () => Promise<unknown>): Promise<Step> {
    const start = Date.now();
    const before = this.watch.usage();
    this.peakBytes = 0;
    await work();
    const seconds = (Date.now() - start) / 1000;
    await setTimeout(2 * SAMPLE_MS);
    const longest = (stalls: Usage['stalls'] = []): number =>
      Math.max(0, ...stalls.filter(({ at }) => at >= start).map(({ ms }) => ms));
    const [busiest] = Array.from(this.watch.usage(), ([id, { processorSeconds, peakBytes }]) => ({
      seconds: processorSeconds - (before.get(id)?.processorSeconds ?? 0),
      peakBytes,
    })).sort((a, b) => b.seconds - a.seconds);
    return {
      seconds,
      busiest,
      peakBytes: this.peakBytes,
      rendererMs: longest(await this.page.evaluate(() => (window as unknown as Recording).longTasks)),
      mainMs: longest(this.watch.usage().get(this.server.pid ?? 0)?.stalls),
    };
  }

  async close(): Promise<void> {
    clearInterval(this.sampler);
    await this.browser.close();
    this.server.kill();
    await once(this.server, 'exit');
    this.watch.remove();
  }

  private sampleMemory(): void {
    if (process.platform === 'win32') return;
    const ids = [...this.watch.usage().keys(), ...this.rendererIds];
    const lines = execFileSync('ps', ['-ww', '-o', 'rss=,args=', '-p', ids.join()], { encoding: 'utf8' }).split('\n');
    // Chromium draws its own address bar in a renderer too.
    const sizes = lines.filter((line) => !line.includes('--top-chrome-webui')).map((line) => parseInt(line) || 0);
    this.peakBytes = Math.max(this.peakBytes, 1024 * sum(sizes));
  }
}
