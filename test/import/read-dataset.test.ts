import { expect, test } from 'vitest';
import { problem, read } from '../support/data';
import { PLAIN_FILE } from '../support/files';

test.for([
  ['', /empty/],
  ['Date,Fund\n', /one row only/],
  [PLAIN_FILE.replace('110', '11o.5'), /"11o\.5".*row 3/],
  [PLAIN_FILE.replace('02-28', '02-30'), /2023-02-30/],
  [Buffer.from([0x89, 0x50, 0x4e, 0x47, 0, 0, 0, 13, 1, 2, 0, 0, 7]), /file\.csv/],
])('a bad file is refused with its cause: %#', ([file, message]) => {
  expect(problem(() => read(file)).message).toMatch(message);
});
