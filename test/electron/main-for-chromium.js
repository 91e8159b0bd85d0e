// Runs the built main against the double, for a page in Chromium. Chromium knows no `ballast:` scheme, so a port on
// this machine stands in for it. The parent process carries the page's messages, and acts for the user and the system.
import { once } from 'node:events';
import { createServer } from 'node:http';
import { ROOT } from '../support/places.ts';
import { app, ipcRenderer, seen } from './double.ts';
import { startMain } from './start-main.js';

await startMain(ROOT);
const [window] = seen.windows;

const server = createServer(async (request, response) => {
  const url = new URL(request.url, window.url).href;
  const { cancel } = await new Promise((resolve) => seen.session.beforeRequest({ url }, resolve));
  const answer = cancel ? new Response(null, { status: 403 }) : await seen.protocols.get('ballast')({ url });
  response.writeHead(answer.status, Object.fromEntries(answer.headers)).end(await answer.bytes());
});
await once(server.listen(0, '127.0.0.1'), 'listening');

const itemsOf = (menu) => menu.flatMap((item) => [item, ...itemsOf(item.submenu ?? [])]);
const actions = {
  invoke: ipcRenderer.invoke,
  choose: (label) =>
    itemsOf(seen.menu)
      .find((item) => item.label === label)
      .click(),
  answerSaveDialog: (path) => void (seen.savePath = path),
  launchAgain: (...words) => app.emit('second-instance', {}, ['ballast', ...words], ROOT),
  errors: () => seen.errors,
};
process.on('message', async ({ id, action, values }) => process.send({ id, value: await actions[action](...values) }));
process.on('disconnect', () => {
  app.quit();
  process.exit();
});
ipcRenderer.on('any', (...sent) => process.connected && process.send({ sent }));
process.send({ url: `http://127.0.0.1:${server.address().port}/`, preload: window.options.webPreferences.preload });
