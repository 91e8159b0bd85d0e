// Runs the built main and preload against the double, acts as the renderer would, and prints what it saw.
// Its arguments are the app's folder and a folder to write in.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { pathToFileURL } from 'node:url';
import { runInNewContext } from 'node:vm';
import * as electron from './double.ts';
import { startMain } from './start-main.js';

const [root, folder] = process.argv.slice(2);
const built = (path) => pathToFileURL(join(root, 'out', path));
const { seen, exposed, contextBridge, ipcRenderer } = electron;
await startMain(root);

// A sandboxed preload has no Buffer, and can require nothing else.
const require = (name) => ({ electron: { contextBridge, ipcRenderer } })[name];
runInNewContext(readFileSync(built('preload/index.cjs'), 'utf8'), { require, exports: {} });

const [window] = seen.windows;
const { call, save, saveBackup, listen } = exposed.ballast;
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
  seen.session.permissionCheck(null, 'clipboard-sanitized-write', 'ballast://app'),
  seen.session.permissionCheck(null, 'clipboard-sanitized-write', 'https://other.example'),
  await new Promise((resolve) => seen.session.permissionRequest(null, 'media', resolve, { requestingUrl: window.url })),
];
result.newWindow = window.openHandler();
window.webContents.emit('will-navigate', { preventDefault: () => (result.navigation = 'prevented') });

const bytes = readFileSync(built('resources/sample/tsp_share_prices.csv'));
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
seen.savePath = join(folder, 'report.pdf');
result.saved = await save(file);
result.badCall = await call('datasets.detail', { id: 'one' });

const { name: backup } = (await call('library.backUp', {})).value;
seen.savePath = join(folder, 'backup.sqlite');
result.backups = [await saveBackup(backup), await saveBackup('../library.sqlite')].map(({ ok }) => ok);

// A workbook and a Windows code page need packages that are loaded only at first use.
const table = { view: views[0], id: 'statistics', format: 'xlsx' };
result.workbook = (await call('views.export', table)).value.name;
const western = Buffer.from('Date,"Crédit Général"\n2023-01-31,100\n2023-02-28,101\n2023-03-31,99\n', 'latin1');
const { value: second } = await call('upload.begin', { name: 'fonds.csv', size: western.length });
await call('upload.append', { id: second.id, base64: western.toString('base64') });
result.western = (await call('import.preview', { files: [second.id] })).value.outline.series[0].name;

seen.savePath = join(folder, 'Shared.ballast');
await save((await call('studies.share', { study })).value);
await call('studies.save', { study: { ...study, title: 'Stocks & bonds' } });
await call('studies.list', {});
await setTimeout(20);
const fileMenu = seen.menu.find(({ label }) => label === '&File').submenu;
const recent = fileMenu.find(({ label }) => label === 'Recent studies').submenu;
result.recent = recent.map(({ label }) => label);
fileMenu.find(({ accelerator }) => accelerator === 'CommandOrControl+I').click();
recent[0].click();
result.requests = [];
listen((request) => result.requests.push(request.file ? request.file.name : request));
electron.app.emit('second-instance', {}, ['ballast', '--original-process-start-time=1', 'Shared.ballast'], folder);
electron.app.emit('open-file', { preventDefault() {} }, seen.savePath);
while (result.requests.length < 4) await setTimeout(20);
Object.assign(result, { hadGesture: seen.hadGesture, windows: seen.windows.length, window: window.options });

result.foreign = [];
for (seen.senderUrl of ['https://other.example/', null])
  result.foreign.push((await call('datasets.list', {})).ok, (await save(file)).ok);

console.log(JSON.stringify({ ...result, errors: seen.errors }));
electron.app.quit();
