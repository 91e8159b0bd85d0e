// A composite's returns as a series. It may appear in any client's documents, so nothing in it names an account.
import type { CompositeOwner } from '../../contract/accounts/firm';
import { lastDayOf, today } from '../../contract/basics/calendar';
import { InputError } from '../../contract/basics/errors';
import { quoted } from '../../contract/basics/wording';
import type { Table } from '../../contract/data/dataset';
import { sizeColumns } from '../../views/accounts/firm/composite-size';
import { libraryContext } from '../workspace/view-context';
import type { Workspace } from '../workspace/workspace';
import { shownFirm } from './firm-view';

const UNSETTLED =
  'The books of some of its accounts are not in order, as with a break or late files. Clients, Composites says which.';

export function compositeSeries(
  only: CompositeOwner,
  column: string,
  workspace: Workspace,
): { table: Table; doubts: string[]; isSimulated: boolean } {
  const firm = shownFirm({ only, period: { span: 'all' }, part: 'composites' }, libraryContext(workspace, today()));
  const [composite] = firm.composites;
  const { name, record } = composite;
  if (record.length === 0)
    throw new InputError(
      `No account has been in ${quoted(name)} for a whole month, so it has no return.`,
      'Check the days from which its accounts follow it, and that their books can be valued.',
    );
  const values = Float64Array.from(record, ({ value }) => value);
  return {
    table: {
      frequency: 'monthly',
      dates: Int32Array.from(record, ({ month }) => lastDayOf(month)),
      columns: [
        { name: column, kind: 'returns', basis: 'total', values, currency: firm.currency, record: 'actual' },
        ...sizeColumns(composite, firm.currency),
      ],
    },
    doubts: firm.problems.some(({ holds, link }) => holds && link) ? [UNSETTLED] : [],
    isSimulated: firm.simulated.length > 0,
  };
}
