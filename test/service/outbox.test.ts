import { copyFileSync } from 'node:fs';
import { setImmediate } from 'node:timers/promises';
import { expect, onTestFinished, test } from 'vitest';
import { Outbox } from '../../src-main/service/issuing/outbox';
import { openForWriting } from '../../src-main/store/database/database';
import { Library } from '../../src-main/store/library/library';
import { scratchFolder } from '../support/places';

const COUNT = 9;

function waiting() {
  const scratch = scratchFolder();
  const open = (name) => new Library(openForWriting(scratch.path(name)));
  const [library, outbox] = [open('library.sqlite'), new Outbox()];
  onTestFinished(() => (library.close(), scratch.remove()));
  const documents = Array.from({ length: COUNT }, (_, place) => [
    {
      recipe: { report: { title: `Review ${place}`, views: [] }, pins: [] },
      madeFrom: [],
      format: 'pdf',
      month: '2025-12',
      file: Buffer.alloc(700_000, place),
      check: { problems: [] },
    },
    { accepted: [] },
  ]);
  return { scratch, open, library, outbox, ticket: outbox.add(documents) };
}

test('many documents are archived with turns for other work between, and all reach the library’s own file', async () => {
  const { scratch, open, library, outbox, ticket } = waiting();
  const settling = outbox.settle(ticket, true, library);
  const seen = new Set();
  while (!seen.has(COUNT)) seen.add((await setImmediate(), library.reports.list().length));
  await settling;
  expect(seen.size).toBeGreaterThan(2);
  copyFileSync(scratch.path('library.sqlite'), scratch.path('copy.sqlite'));
  const copy = open('copy.sqlite');
  expect(copy.reports.list().map(({ id }) => copy.reports.read(id).pdf[0])).toEqual([8, 7, 6, 5, 4, 3, 2, 1, 0]);
  copy.close();
});

test('nothing more is archived once an erasure has cleared what was waiting', async () => {
  const { library, outbox, ticket } = waiting();
  const settling = outbox.settle(ticket, true, library);
  await setImmediate();
  outbox.clear();
  const count = library.reports.list().length;
  await expect(settling).rejects.toThrow(
    `only ${count} of ${COUNT} were archived: Those documents are no longer waiting`,
  );
  expect([count < COUNT, library.reports.list().length]).toEqual([true, count]);
});
