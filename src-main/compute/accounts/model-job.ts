import type { MandateCallOutputs } from '../../contract/calls/mandates';
import { isoDay, parseIsoDay, type Day } from '../../contract/basics/calendar';
import { weightsOn } from '../../core/accounts/breaches';
import { sum } from '../../core/stats/basics/moments';
import { libraryContext } from '../workspace/view-context';
import type { Workspace } from '../workspace/workspace';
import { lastDayOfBooks } from './account-view';
import { accountIn, booksIn } from './library-accounts';
import { Oversight } from './oversight';
import { valueAccounts } from './valuation';

/** What an account holds beside its model's targets: as it stands now, or on the day `to`. */
export function besideModel(
  { id, to, today }: { id: number; to?: string; today: Day },
  workspace: Workspace,
): MandateCallOutputs['mandates.model'] {
  const [account, oversight] = [accountIn(workspace, id), new Oversight(libraryContext(workspace, today))];
  const { prices } = oversight;
  const books = booksIn(workspace, account, prices);
  const day = to ? parseIsoDay(to) : lastDayOfBooks([books], prices, today);
  const valued = valueAccounts([books], account.value.currency, prices, day);
  const held = weightsOn(valued.daily, day);
  const model = held && oversight.model(account.value, valued, to ? day : today);
  if (!held || !model) return null;
  const lines = [...new Set([...model.weights.keys(), ...held.keys()])]
    .map((code) => ({
      name: prices.describe(code).name,
      held: held.get(code) ?? 0,
      target: model.weights.get(code) ?? 0,
    }))
    .sort((a, b) => b.target - a.target || b.held - a.held);
  const left = (key: 'held' | 'target'): number => 1 - sum(lines.map((line) => line[key]));
  const cash = { name: 'Cash', held: left('held'), target: left('target') };
  return { name: model.name, date: isoDay(day), drift: model.drift, behind: model.behind, lines: [...lines, cash] };
}
