import { existsSync, readFileSync } from 'node:fs';
import { afterAll, expect, test } from 'vitest';
import { ballast, ballastJson } from '../support/cli';
import { fixture, scratchFolder } from '../support/places';
import { layoutFaults, readPdf } from '../support/pdf';
import { near } from '../support/samples';

const scratch = scratchFolder();
afterAll(scratch.remove);
const data = { d: { file: fixture('small/dates_across.csv') } };
const studyWith = (strategies, name = 'study.json') => scratch.write(name, { format: 1, data, strategies });
const HOLD = { name: 'Fund', type: 'hold', of: 'd/Alpha' };
const MANAGED = {
  type: 'managed',
  of: 'd/Alpha',
  forecast: { type: 'rolling-months', months: 6 },
  power: 1,
  scale: { type: 'match-in-sample' },
};

test('run prints a table, or only JSON', () => {
  const study = studyWith([HOLD]);
  expect(ballast(['run', study]).stdout).toMatch(/Cumulative return\s+17\.80%/);
  expect(ballastJson(['run', study]).strategies).toMatchObject([
    { name: 'Fund', lookAhead: false, months: { length: 28 }, next: { month: '2023-07', exposure: 1 } },
  ]);
});

test.for(['Pacific/Kiritimati', 'America/Los_Angeles'])('a time zone moves no date, in %s', (TZ) => {
  const file = scratch.write(
    'tokyo.csv',
    'Date,Return (%)\n2024-01-31T00:00:00+09:00,1\n2024-02-01T00:00:00+09:00,2\n',
  );
  expect(ballastJson(['inspect', file], { TZ }).series).toMatchObject([
    near({ first: '2024-01-31', last: '2024-02-01', growth: 1.0302 }),
  ]);
});

test.for([
  [() => ['inspect', fixture('small/day_or_month.csv')], /--dates dmy/],
  [() => ['inspect', scratch.path('absent.csv')], /absent\.csv/],
  [() => ['inspect', fixture('small/dates_across.csv'), '--values', 'money'], /prices/],
  [() => ['run', scratch.write('broken.json', '{"format": 1,}')], /not valid JSON/],
  [() => ['run', studyWith([{ ...HOLD, of: 'd/Alfa' }])], /Did you mean "Alpha"/],
  [() => ['report', studyWith([HOLD]), '-o', scratch.path('absent/report.pdf')], /folder does not exist/],
  [() => ['rnu'], /run/],
])('bad input exits with 2, and its cause on standard error: %#', ([args, message]) => {
  expect(ballast([...args(), '--json'])).toMatchObject({
    status: 2,
    stdout: expect.stringMatching(/^\{"error":\{"kind":"input".*\}\n$/),
    stderr: expect.stringMatching(message),
  });
});

test("demo writes the sample's PDF, and leaves the library alone", async () => {
  ballastJson(['demo', '-o', scratch.path('demo.pdf')], { BALLAST_LIBRARY: scratch.path('library.sqlite') });
  const { pages, text } = await readPdf(readFileSync(scratch.path('demo.pdf')));
  expect(text).toContain('Federal Retirement Thrift Investment Board');
  for (const page of pages) expect(page).toMatchObject({ text: expect.stringContaining('ypothetical'), imageCount: 0 });
  expect(pages.flatMap(layoutFaults)).toEqual([]);
  expect(existsSync(scratch.path('library.sqlite'))).toBe(false);
});

test('a report of eight long names has nothing clipped, and says on every page that it looks ahead', async () => {
  const name = (index) => `Global Multi-Asset Defensive Income and Growth 2x3 Portfolio, hedged share class ${index}`;
  const study = studyWith(
    Array.from({ length: 8 }, (_, index) => ({ ...MANAGED, name: name(index), maxExposure: 1 + index / 10 })),
  );
  ballastJson(['report', study, '-o', scratch.path('long.pdf')]);
  const { pages, text } = await readPdf(readFileSync(scratch.path('long.pdf')));
  expect(text).toContain(name(7));
  expect(pages.filter((page) => !page.text.includes('Looks ahead'))).toEqual([]);
  expect(pages.flatMap(layoutFaults)).toEqual([]);
});
