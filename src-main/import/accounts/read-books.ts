import type { ReadBooks } from '../../contract/accounts/read-books';
import { within } from '../../contract/basics/errors';
import { sheetsOf } from '../cells/sheets';
import { ReadContext } from '../read-context';
import type { Source } from '../unpack';
import { joinRetiredCodes, netSplits, separateReferences } from './joined-rows';
import { UnknownLabels } from './labels';
import { OWN_POSITIONS, OWN_TRANSACTIONS } from './layouts/own';
import { mergeLots } from './position-rows';
import { findHeader, readTables } from './read-tables';
import { OpenQuestion, Reading, type BooksOptions } from './reading';

/** A custodian's file of transactions or positions, in Ballast's own terms. */
export function readBooks({ name, bytes }: Source, options: BooksOptions = {}): ReadBooks {
  const reading = new Reading(name, options);
  const mappings = options.mapping ? [options.mapping] : [...(options.mappings ?? []), OWN_TRANSACTIONS, OWN_POSITIONS];
  const grid = within(name, () => sheetsOf(bytes, new ReadContext(name, {}, () => undefined, false))[0].grid());
  const header = findHeader(grid, mappings);
  if (!header)
    throw new OpenQuestion({ need: 'mapping' }, `${name}: Ballast does not know this layout.`, 'Map its columns.');
  readTables(grid, header, mappings, reading, new UnknownLabels());
  for (const account of reading.accounts.values()) joinRetiredCodes(account, reading.securities);
  reading.securities.settle(reading.accounts.values());
  for (const account of reading.accounts.values()) {
    netSplits(account, reading);
    separateReferences(account, reading);
    account.positions.forEach(mergeLots);
  }
  return reading.result(header.mapping.name);
}
