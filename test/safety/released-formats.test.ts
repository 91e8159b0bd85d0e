// The files in fixtures/format-1 were written by the first release. Never make them again: add another folder.
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { ballastJson } from '../support/cli';
import { readPdf } from '../support/pdf';
import { fixture } from '../support/places';
import { near } from '../support/samples';
import { bytesOf, openService } from '../support/service';

const file = (name) => fixture(`format-1/${name}`);
const { answers, run } = JSON.parse(readFileSync(file('expected.json'), 'utf8'));

async function returnsOf({ call, scratch }, study) {
  const table = await call('datasets.export', { id: study.data.d.library, part: 'table' });
  const data = { d: { file: scratch.write('exported.csv', bytesOf(table)), values: 'prices' } };
  return ballastJson(['run', scratch.write('study.json', { ...study, data })]).strategies[1].returns;
}

test('a version 1 library opens whole, and its reports can still be made', async () => {
  const service = await openService({ library: file('library.sqlite') });
  for (const [name, input, answer] of answers) expect(await service.call(name, input), name).toMatchObject(answer);
  const [{ study }] = await service.call('studies.list');
  expect(await returnsOf(service, study)).toEqual(near(run.strategies[1].returns));
  for (const pdf of [
    await service.call('reports.file', { id: 1 }),
    (await service.call('reports.remake', { id: 1 })).file,
  ])
    expect((await readPdf(bytesOf(pdf))).text).toMatch(/Example Capital.*Simulated study/s);
  expect((await service.call('reports.issueAll')).results).toMatchObject([{ problem: null }]);
  const files = await service.upload(readFileSync(file('simulated.csv')));
  expect(await service.call('import.preview', { files })).toMatchObject({ isRemembered: true });
});

test('a version 1 backup and shared study open in a new library', async () => {
  const service = await openService();
  await service.call('library.restore', { file: (await service.upload(readFileSync(file('library.sqlite'))))[0] });
  const { id } = await service.call('studies.open', {
    file: (await service.upload(readFileSync(file('study.ballast'))))[0],
  });
  const studies = await service.call('studies.list');
  expect(studies.map(({ study }) => study.title)).toEqual(['Simulated study', 'Simulated study']);
  expect(await returnsOf(service, studies.find((entry) => entry.id === id).study)).toEqual(
    near(run.strategies[1].returns),
  );
});

test('a version 1 study file gives the JSON that it gave', () => {
  expect(ballastJson(['run', file('study.json')])).toMatchObject(near(run));
});
