import { execFile, spawn } from 'node:child_process';
import { once } from 'node:events';
import { createInterface } from 'node:readline';
import { setTimeout } from 'node:timers/promises';
import { promisify } from 'node:util';

export const DISPLAY_PROGRAMS = ['Xvfb', 'openbox', 'xdotool', 'xprop', 'wmctrl'];

/** Asks again until the answer is something, and gives it. */
export async function until(what, look, patienceMs = 60_000) {
  for (const start = Date.now(); Date.now() - start < patienceMs; await setTimeout(40)) {
    const found = await look();
    if (found) return found;
  }
  throw new Error(`Gave up waiting until ${what}.`);
}

/** A screen of its own with a window manager, and a user's keyboard and mouse on it. */
export async function openDisplay() {
  const server = spawn('Xvfb', ['-displayfd', '1', '-screen', '0', '1600x1000x24', '-nolisten', 'tcp', '-noreset'], {
    stdio: ['ignore', 'pipe', 'ignore'],
  });
  const [number] = await once(createInterface(server.stdout), 'line');
  const env = { ...process.env, DISPLAY: `:${number}`, LC_ALL: 'C.UTF-8' };
  const manager = spawn('openbox', ['--sm-disable'], { env, stdio: 'ignore' });
  const run = async (program, ...words) => (await promisify(execFile)(program, words.map(String), { env })).stdout;
  const xdotool = (...words) => run('xdotool', ...words);
  await until('the window manager runs', () => run('wmctrl', '-m').catch(() => false));

  async function windows() {
    const lines = (await run('wmctrl', '-l').catch(() => '')).split('\n').filter(Boolean);
    return lines.map((line) => line.match(/^(\S+)\s+\S+\s+\S+ ?(.*)$/)).map(([, id, title]) => ({ id, title }));
  }
  const isOpen = async (id) => (await windows()).some((each) => each.id === id);

  async function boundsOf(id) {
    const [, x, y, width, height] = (await run('wmctrl', '-lG')).match(`${id}\\s+\\S+${'\\s+(\\S+)'.repeat(4)}`);
    return { x: +x, y: +y, width: +width, height: +height };
  }

  /** Waits for a window with such a title, and gives it the keyboard. */
  async function windowTitled(pattern) {
    const { id } = await until(`a window is titled ${pattern}`, async () =>
      (await windows()).find(({ title }) => pattern.test(title)),
    );
    await xdotool('windowactivate', '--sync', id);
    return id;
  }

  /** Clicks a point, given from the window's bottom right corner, until the window closes. */
  async function clickToClose(id, fromRight, fromBottom) {
    await until('the dialog closes', async () => {
      const { width, height } = await boundsOf(id).catch(() => ({}));
      if (width)
        await xdotool('mousemove', '--window', id, width - fromRight, height - fromBottom, 'click', 1).catch(() => {});
      return until('it closes', async () => !(await isOpen(id)), 1500).catch(() => false);
    });
  }

  return {
    name: env.DISPLAY,
    run,
    xdotool,
    windows,
    windowTitled,
    boundsOf,
    /** Types in one of the system's file dialogs, after some keys, and presses its main button. */
    async answerFileDialog(title, keys, text) {
      const id = await windowTitled(title);
      await xdotool('key', ...keys, 'type', '--delay', 4, text);
      await clickToClose(id, 50, 22);
    },
    confirmDialog: async (title) => clickToClose(await windowTitled(title), 50, 22),
    async cancelDialog(title) {
      const id = await windowTitled(title);
      await xdotool('key', 'Escape');
      await until('the dialog closes', async () => !(await isOpen(id)));
    },
    /** A message box has two buttons, which share its bottom edge. */
    async answerQuestion(title, side) {
      const id = await windowTitled(title);
      await clickToClose(id, side === 'right' ? 30 : (await boundsOf(id)).width - 30, 14);
    },
    async close() {
      manager.kill('SIGKILL');
      server.kill();
      await once(server, 'exit');
    },
  };
}
