import type { BooksMapping } from '../../contract/accounts/mapping';
import { listed, quoted } from '../../contract/basics/wording';
import type { Grid } from '../cells/grid';
import { KNOWN_LAYOUTS } from './layouts/known-layouts';
import { OWN_POSITIONS } from './layouts/own';
import { proposeMapping, type Proposal } from './proposal/propose-mapping';
import { findHeader, type Header } from './read-tables';
import type { BooksOptions } from './reading';

export function mappingsToTry({ mapping, mappings = [] }: BooksOptions): readonly BooksMapping[] {
  return mapping ? [mapping] : [...mappings, ...KNOWN_LAYOUTS];
}

/** The mapping that fits a sheet's headings. If none fits and none was chosen, one is proposed. */
export function findLayout(grid: Grid, options: BooksOptions): Header | Proposal | undefined {
  const header = findHeader(grid, mappingsToTry(options));
  if (options.mapping || (header && header.mapping !== OWN_POSITIONS)) return header;
  // A list of transactions has an instrument and units too.
  const isAllOwn = header && unusedHeadings(header).length === 0;
  return isAllOwn ? header : proposeMapping(grid);
}

export function unusedHeadings({ headings, mapping }: Header): string[] {
  const used = new Set(Object.values(headings.columnsOf(mapping)).flat());
  return headings.written.filter((heading, column) => heading !== '' && !used.has(column));
}

/** How a proposed mapping reads a file, for the user to check. */
export function describeProposal({ mapping }: Proposal): string[] {
  const columns = Object.entries(mapping.columns).map(
    ([field, names]) => `${names.map(quoted).join(' and ')} as ${field.replace(/[A-Z]/, ' $&').toLowerCase()}`,
  );
  const labels = mapping.labels.map(({ label, means }) => `${quoted(label)} as ${means}`);
  return [
    `The layout is not one that Ballast knows. It was read as ${mapping.kind}, with ${listed(columns, 30)}.`,
    ...(mapping.kind === 'transactions' ? [`Its types were read by their words: ${listed(labels, 30)}.`] : []),
  ];
}
