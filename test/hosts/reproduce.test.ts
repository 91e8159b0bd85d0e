import { readFileSync } from 'node:fs';
import { afterAll, expect, test } from 'vitest';
import { ballast, ballastJson } from '../support/cli';
import { layoutFaults, readPdf } from '../support/pdf';
import { needShared, scratchFolder, shared } from '../support/places';
import { noise } from '../support/samples';
import { openService } from '../support/service';

const scratch = scratchFolder();
afterAll(scratch.remove);
const cell = ({ exhibits }, title, label, column = 0) =>
  exhibits
    .filter((each) => each.title.startsWith(title))
    .flatMap(({ rows }) => rows.filter((row) => row.label === label))[0].values[column];

/** Simulated factors under the published file's name. PR1YR earns 1% a month, give or take the same each way. */
function simulatedOslo() {
  const rows = Array.from(noise(236, 5)).flatMap((draw, pair) =>
    [1, -1].map((sign, half) => {
      const date = new Date(Date.UTC(1981, 8 + 2 * pair + half, 0)).toISOString().slice(0, 10).replaceAll('-', '');
      return [
        date,
        ...[0.002, 0.004, 0.01, 0.006].map((mean, factor) => (mean + sign * draw * 0.01 * (factor + 1)).toFixed(8)),
      ].join();
    }),
  );
  return scratch.write('pricing_factors_monthly (1).txt', ['date,SMB,HML,PR1YR,UMD', ...rows].join('\n'));
}

test('a paper says which files it lacks, and where they are published', () => {
  expect(ballast(['reproduce', 'moreira-muir', simulatedOslo()])).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/F-F_Research_Data_Factors_daily.*F-F_Momentum_Factor\..*ken\.french/s),
  });
});

test('reproducing it twice gives one study on one dataset, and never takes over changed work', async () => {
  const { call, upload } = await openService();
  const text = readFileSync(simulatedOslo(), 'utf8');
  const reproduce = async (own = text) =>
    (
      await call('studies.reproduce', {
        paper: 'bakken-horvei',
        files: await upload(own, 'pricing_factors_monthly.txt'),
      })
    ).id;
  const count = async () => (await call('datasets.list')).length;
  const [id, before] = [await reproduce(), await count()];
  expect([await reproduce(), await count()]).toEqual([id, before]);

  const { study } = (await call('studies.list')).find((each) => each.id === id);
  await call('studies.save', { id, study: { ...study, from: '1990-01' } });
  expect(await reproduce()).not.toBe(id);
  expect(await count()).toBe(before);
  await reproduce(text.replace(/0\.0\d+/, '0.05'));
  expect(await count()).toBe(before + 1);
});

test('its figures stand beside the published ones, in a study that runs and an appendix', async () => {
  const [study, pdf] = [scratch.path('study.json'), scratch.path('appendix.pdf')];
  const made = ballastJson([
    'reproduce',
    'bakken-horvei',
    simulatedOslo(),
    '--study',
    study,
    '-o',
    pdf,
    '--draws',
    '100',
  ]);
  expect(['published', 'Ballast'].map((whose) => cell(made, 'Appendix 1', `Mean return a year: ${whose}`, 2))).toEqual([
    expect.closeTo(0.1152, 6),
    expect.closeTo(0.12, 6),
  ]);
  const managed = ballastJson(['run', study]).strategies.find(({ name }) => name === 'Managed PR1YR');
  expect(cell(made, 'Table 1', 'Alpha: Ballast', 2)).toBeCloseTo(managed.versusBase.alpha, 10);
  const { pages, text } = await readPdf(readFileSync(pdf));
  expect([pages.flatMap(layoutFaults), text]).toEqual([[], expect.stringMatching(/Looks ahead.*Not like for like/)]);
});

test('Oslo’s daily file serves the factors that it has by the day, and what contradicts the thesis is said', (context) => {
  needShared(context);
  const made = ballastJson(['reproduce', 'bakken-horvei', shared('data/oslo')]);
  // SMB and HML on daily returns, from the specification; PR1YR is on monthly ones.
  expect([0, 1].map((column) => cell(made, 'Table 1:', 'Alpha: Ballast', column))).toEqual(
    [0.0216, -0.0047].map((alpha) => expect.closeTo(alpha, 4)),
  );
  const exhibit = (id) => made.exhibits.find((each) => each.id === id);
  expect(exhibit('table-1').footnotes.join(' ')).toContain('Not like for like for PR1YR and UMD.');
  expect(exhibit('contradictions').paragraphs[0]).toMatch(/2011 to 2020\. Ballast finds the opposite for PR1YR/);
  expect(exhibit('not-compared').paragraphs.join(' ')).toContain('Tables 8 and 9');
});

test('Moreira and Muir are found again on the public files', (context) => {
  needShared(context);
  const made = ballastJson(['reproduce', 'moreira-muir', shared('data/french'), shared('data/factors')]);
  // From NumPy on the same files: the managed market, ROE and IA.
  expect([0, 6, 7].map((column) => cell(made, 'Table I:', 'Alpha: Ballast', column))).toEqual(
    [0.0493, 0.0514, 0.018].map((alpha) => expect.closeTo(alpha, 4)),
  );
});
