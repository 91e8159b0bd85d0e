import { inForceOn } from '../../contract/accounts/mandate';
import { isoDay, today } from '../../contract/basics/calendar';
import { InputError } from '../../contract/basics/errors';
import { quoted } from '../../contract/basics/wording';
import { holderOf, itemIn, itemName, type LibraryContents } from '../../contract/portfolios/contents';
import { DEFAULT_DESIGN, type DesignInStudy, type ExpectedReturns } from '../../contract/portfolios/design';
import type { Portfolio } from '../../contract/portfolios/saved-portfolios';
import type { LibraryItem } from '../../contract/strategies/library-item';
import { latestAllocation } from './allocations';
import type { StudyBuilder } from './study-builder';

/** If the firm has saved none, no holding has a class, and the view says so. */
export function expectedReturnsIn({ expectedReturns }: LibraryContents): ExpectedReturns {
  return expectedReturns?.at(0)?.value ?? { fact: 'Asset class', classes: [] };
}

function mandateOf(contents: LibraryContents, { design, client }: Portfolio): DesignInStudy['mandate'] {
  const day = isoDay(today());
  const ofClient = inForceOn(itemIn(contents.clients, client)?.mandates, day)?.mandate;
  const id = design?.mandate === undefined ? ofClient : design.mandate;
  if (!id) return undefined;
  const mandate = itemIn(contents.mandates ?? [], id);
  if (!mandate) throw new InputError('Its mandate has been deleted.', 'Restore it from the bin, or choose another.');
  return { name: mandate.name, limits: inForceOn(mandate.versions, day) ?? mandate.versions[0] };
}

/** A fault is returned and not thrown, since only the design's own views need what is missing. */
export function designInStudy(contents: LibraryContents, portfolio: Portfolio, builder: StudyBuilder): DesignInStudy {
  const { mandate: _mandate, usesExpectedReturns, ...rule } = portfolio.design ?? DEFAULT_DESIGN;
  const holder = holderOf(contents, portfolio);
  const partOf = (item: LibraryItem): string => {
    if ('dataset' in item && contents.datasets.find(({ id }) => id === item.dataset)?.isDeleted !== false)
      throw new InputError(
        `The data of ${quoted(itemName(contents, item) ?? '')} has been deleted.`,
        'Remove that holding, or restore its data from the bin.',
      );
    return builder.holding(item, holder);
  };
  try {
    return {
      rule,
      mandate: mandateOf(contents, portfolio),
      parts: latestAllocation(holder).holdings.map(({ item }) => partOf(item)),
      expected: usesExpectedReturns ? expectedReturnsIn(contents) : undefined,
    };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return { rule, parts: [], fault: { message: error.problem.message, remedy: error.problem.remedy } };
  }
}
