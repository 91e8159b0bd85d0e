// Runs the built main and preload against the double, acts as the renderer would, and prints what it saw.
import { readFileSync } from 'node:fs';
import { registerHooks } from 'node:module';
import { setTimeout } from 'node:timers/promises';
import { runInNewContext } from 'node:vm';
import * as electron from './double.ts';

const built = (path) => new URL(`../../out/${path}`, import.meta.url);
const double = { url: new URL('double.ts', import.meta.url).href, shortCircuit: true };
registerHooks({
  resolve: (specifier, context, next) => (specifier === 'electron' ? double : next(specifier, context)),
});

const { seen, exposed, contextBridge, ipcRenderer } = electron;
await import(built('main/electron.js'));
while (seen.windows.length === 0) await setTimeout(20);

// A sandboxed preload has no Buffer, and can require nothing else.
const require = (name) => ({ electron: { contextBridge, ipcRenderer } })[name];
runInNewContext(readFileSync(built('preload/index.cjs'), 'utf8'), { require, exports: {} });

const [window] = seen.windows;
const { call, save } = exposed.ballast;
const fetchPage = (url) => seen.protocols.get('ballast')({ url });
const isCancelled = (url) =>
  new Promise((resolve) => seen.session.beforeRequest({ url }, ({ cancel }) => resolve(cancel)));
const result = { preferences: window.options.webPreferences, schemes: seen.schemes, languages: seen.session.languages };

const page = await fetchPage(window.url);
const script = new URL(/src="([^"]+)"/.exec(await page.text())[1], window.url).href;
result.statuses = [page, await fetchPage(script), await fetchPage(`${window.url}../main/cli.js`)].map(
  ({ status }) => status,
);
result.policy = page.headers.get('content-security-policy');
result.cancelled = [await isCancelled(script), await isCancelled('https://other.example/')];
result.permissions = [
  seen.session.permissionCheck(),
  await new Promise((resolve) => seen.session.permissionRequest(null, 'media', resolve)),
];
result.newWindow = window.openHandler();
window.webContents.emit('will-navigate', { preventDefault: () => (result.navigation = 'prevented') });

const bytes = readFileSync(process.argv[2]);
const { value: upload } = await call('upload.begin', { name: 'fund.csv', size: bytes.length });
await call('upload.append', { id: upload.id, base64: bytes.toString('base64') });
result.imported = await call(
  'import.commit',
  { files: [upload.id], choices: {}, name: 'Fund' },
  () => (result.hadProgress = true),
);

const [{ study }] = (await call('studies.list', {})).value;
const views = [{ kind: 'comparison', study, strategies: study.strategies.map(({ name }) => name) }];
const report = {
  title: 'Sample',
  genre: 'Test',
  hasCover: false,
  paper: 'A4',
  locale: 'en-GB',
  views,
  blocks: [{ type: 'exhibit', view: 0, title: 'All' }],
};
const { file } = (await call('reports.issue', { report })).value;
result.declined = await save(file);
seen.savePath = process.argv[3];
result.saved = await save(file);
result.badCall = await call('datasets.detail', { id: 'one' });

result.foreign = [];
for (seen.senderUrl of ['https://other.example/', null])
  result.foreign.push((await call('datasets.list', {})).ok, (await save(file)).ok);

console.log(JSON.stringify({ ...result, errors: seen.errors }));
electron.app.quit();
