import { gzipSync } from 'node:zlib';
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

test('an archive that holds little but repetition is refused before it is all unpacked', () => {
  const member = gzipSync(Buffer.alloc(1_000_000, '\n'));
  const packed = Buffer.concat(Array(923).fill(member));
  const zip = new AdmZip();
  zip.addFile('lines.csv.gz', packed);
  for (const bytes of [packed, gzipSync(packed), zip.toBuffer()])
    expect(problem(() => read(bytes)).text).toMatch(/over 200 times its size.*unpack it first/);
});

test.for(['\n', '\r', ',,\r\n'])('millions of lines of %j are refused, packed or not', (line) => {
  const bytes = Buffer.from(PLAIN_FILE + line.repeat(2_500_000));
  for (const file of [bytes, gzipSync(bytes)])
    expect(problem(() => read(file)).message).toContain('over 2 million lines that are empty');
});
