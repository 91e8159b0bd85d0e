import AdmZip from 'adm-zip';
import { expect, test } from 'vitest';
import { problem, read } from '../support/data';
import { PLAIN_FILE, lines } from '../support/files';

test('too many series', () => {
  const row = (first, cell) => [first, ...Array.from({ length: 25_001 }, (_, index) => cell(index))].join(',');
  const file = lines(
    row('Date', (index) => `S${index}`),
    row('2023-01-31', () => 100),
    row('2023-02-28', () => 101),
  );
  expect(problem(() => read(file)).text).toMatch(/limit of 25,000 series.*Split it/);
});

test('an archive that would unpack past the limit', () => {
  const zip = new AdmZip();
  zip.addFile('large.csv', Buffer.from(PLAIN_FILE));
  const bytes = zip.toBuffer();
  const UNPACKED_SIZE_IN_DIRECTORY = 24;
  bytes.writeUInt32LE(2e9, bytes.indexOf('PK\x01\x02', 0, 'latin1') + UNPACKED_SIZE_IN_DIRECTORY);
  expect(problem(() => read(bytes)).message).toContain('limit of 1,000 MB');
});
