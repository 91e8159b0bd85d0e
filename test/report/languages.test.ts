import { existsSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { DEFAULT_BRANDING } from '../../src-main/contract/documents/report';
import { disclosuresIn } from '../../src-main/display/languages/disclosures';
import { GERMAN } from '../../src-main/display/languages/german';
import { Phrasebook } from '../../src-main/display/languages/phrasebook';
import { STUDY_TEMPLATES } from '../../src-main/display/templates';
import { libraryOfTrees } from '../support/references';
import { bytesOf } from '../support/service';

const WITH_HEBREW = '/usr/share/fonts/truetype/dejavu/DejaVuSans.ttf';

test('a line that is added to the disclosures leaves the warning translated, until the language has its own', () => {
  const branding = { ...DEFAULT_BRANDING, disclosures: `${DEFAULT_BRANDING.disclosures}\nRegulated by FINMA.` };
  expect(disclosuresIn('de', branding)).toBe(`${GERMAN.disclosures}\nRegulated by FINMA.`);
  const own = { ...branding, phrases: { de: { disclosures: 'Von der FINMA beaufsichtigt.' } } };
  expect([disclosuresIn('de', own), disclosuresIn('en', own)]).toEqual([own.phrases.de.disclosures, own.disclosures]);
});

test('Swiss German has apostrophes and no ß, but in names', () => {
  const words = new Phrasebook('de', 'de-CH');
  const plain = Object.keys(GERMAN).filter((key) => GERMAN[key].includes('ß') && !GERMAN[key].includes('{'));
  expect(plain.length).toBeGreaterThan(0);
  expect(plain.map((key) => words.say(key)).join()).not.toContain('ß');
  expect([words.number(1e6, 0), words.quoted('Strauß').slice(1, -1)]).toEqual(['1’000’000', 'Strauß']);
});

test('a saved review turns Swiss with its client, and every header of a table has a scope', async () => {
  const { call, addClient, save, read } = await libraryOfTrees();
  const { id, client, review } = await addClient('Berg');
  const [{ study }] = await call('studies.list');
  for (const report of [review, STUDY_TEMPLATES.comparison({ study, strategies: [study.strategies[0].name] })]) {
    const pdf = bytesOf((await call('reports.preview', { report })).file).toString('latin1');
    const headers = pdf.split('endobj').filter((each) => each.includes('/S /TH\n'));
    const scopes = new Set(headers.map((each) => /\/Scope (\S+)/.exec(each)?.[1]));
    expect([...scopes].sort()).toEqual(['/Column', '/Row']);
  }
  const saved = await save('report', review);
  await save('client', { ...client, language: 'de', currency: 'CHF' }, id);
  expect(await read('report', saved)).toMatchObject({ language: 'de', locale: 'de-CH' });
});

test('words that run from right to left hold a document, even in a font that has them', async ({ skip }) => {
  skip(!existsSync(WITH_HEBREW), 'It needs the font DejaVu Sans.');
  const { call, addClient, save } = await libraryOfTrees();
  const file = readFileSync(WITH_HEBREW, 'base64');
  await save('branding', { ...DEFAULT_BRANDING, font: { name: 'Own.ttf', file } });
  const { check } = await call('reports.preview', { report: (await addClient('משה כהן')).review });
  expect(check.problems.filter(({ kind }) => kind === 'unprintable')).toMatchObject([
    { holds: true, message: expect.stringContaining('from right to left') },
  ]);
});
