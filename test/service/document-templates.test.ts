import { readFileSync } from 'node:fs';
import * as XLSX from '@e965/xlsx';
import AdmZip from 'adm-zip';
import { expect, test } from 'vitest';
import { arrangedBy } from '../../src-main/compose/documents/layout-edits';
import { readPdf } from '../support/pdf';
import { libraryOfTrees } from '../support/references';
import { bytesOf } from '../support/service';

const jpeg = readFileSync(new URL('../fixtures/pictures/magenta.jpg', import.meta.url), 'base64');
const OURS = {
  name: 'Ours',
  basedOn: 'portfolio-review',
  sections: [
    { type: 'usual', id: 'allocation' },
    {
      type: 'page',
      id: 'own-1',
      startsPage: true,
      text: { en: 'We are **patient** in {{month}}.' },
      pictures: [{ jpeg, width: 32, height: 16, caption: { en: 'Our office' } }],
    },
    { type: 'usual', id: 'overview', startsPage: true },
    { type: 'usual', id: 'contribution', isHidden: true },
  ],
  sectionTitles: { 'own-1': { en: 'Who we are' }, allocation: { en: 'What you own', de: 'Ihr Bestand' } },
};

test('a template arranges the PDF, the slides and the workbook; its changes reach a document, and never the archive', async () => {
  const { call, addClient, save, read } = await libraryOfTrees();
  const { review } = await addClient('Berg');
  const [{ screen, exhibit, title }] = await call('templates.exhibits', { report: review, screen: 'risk' });
  const ours = {
    ...OURS,
    sections: [...OURS.sections, { type: 'exhibit', id: 'own-2', screen, exhibit, title }],
    partTitles: { 'own-2': { en: 'Our own look at risk' } },
  };
  const id = await save('documentTemplate', ours);
  const savedId = await save('report', arrangedBy(review, id));
  const report = await read('report', savedId);
  const made = (format) => call('reports.preview', { report, format });

  const accepted = (await made()).check.problems.map(({ message }) => message);
  const { outgoing } = await call('reports.export', { report, savedId, accepted });
  await call('reports.settle', { ticket: outgoing.ticket, isSaved: true });
  const { pages, text } = await readPdf(bytesOf(outgoing.file));
  const inOrder = /What you own.*Who we are.*patient.*Our office.*The period in review.*Our own look at risk/s;
  expect(text).toMatch(inOrder);
  expect(text).not.toContain('What contributed');
  const own = pages.find((page) => page.text.includes('patient'));
  expect(own.text).not.toMatch(/What you own|The period in review|\{\{/);

  const slides = new AdmZip(bytesOf((await made('pptx')).file)).getEntries();
  const numberOf = ({ entryName }) => Number(/slides\/slide(\d+)\.xml$/.exec(entryName)?.[1]);
  const xml = slides.filter(numberOf).sort((a, b) => numberOf(a) - numberOf(b));
  expect(xml.map((entry) => entry.getData()).join()).toMatch(/Who we are.*patient.*Our office.*Our own look at risk/s);
  expect(slides.some((entry) => entry.getData().toString('base64') === jpeg)).toBe(true);
  const book = XLSX.read(bytesOf((await made('xlsx')).file));
  expect(XLSX.utils.sheet_to_csv(book.Sheets[book.SheetNames[0]])).toMatch(/What you own.*Who we are.*patient/s);
  expect(book.SheetNames.at(-1)).toBe('Our own look at risk');

  await save('documentTemplate', { ...ours, sectionTitles: { allocation: { en: 'Your holdings' } } }, id);
  expect((await readPdf(bytesOf((await made()).file))).text).toContain('Your holdings');
  const item = { kind: 'documentTemplate', id };
  expect(await call('bin.users', { thing: item })).toMatchObject([{ kind: 'report', id: savedId }]);
  expect((await call('bin.erase', { item })).erased).toMatchObject([item]);
  expect((await made()).check.problems).toContainEqual(expect.objectContaining({ kind: 'deleted', holds: true }));
  const [issued] = await call('reports.list', {});
  expect((await call('reports.remake', { id: issued.id })).isIdentical).toBe(true);
});

test('a shared template comes back the same, and each kind starts with one template at most', async () => {
  const { call, save } = await libraryOfTrees();
  const usual = { ...OURS, isUsual: true };
  const text = bytesOf(await call('templates.share', { template: usual })).toString();
  expect(await call('templates.open', { name: 'ours.json', text })).toEqual(OURS);
  await expect(async () =>
    call('templates.open', { name: 'ours.json', text: text.replace('/9j/', 'AAAA') }),
  ).rejects.toThrow(/ours\.json.*JPEG/s);
  for (const value of [usual, { ...usual, basedOn: 'factsheet', name: 'Sheet' }, { ...usual, name: 'Newer' }])
    await save('documentTemplate', value);
  const all = await call('documents.list', { kind: 'documentTemplate' });
  expect(all.flatMap(({ value }) => (value.isUsual ? value.name : []))).toEqual(['Sheet', 'Newer']);
});
