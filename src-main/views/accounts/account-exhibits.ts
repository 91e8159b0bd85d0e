import type { Exhibit } from '../../contract/exhibits/exhibit';
import { bridgeOf } from '../../core/accounts/performance';
import { row, table } from '../building/exhibits';
import type { ShownAccount } from './shown-account';

export function accountExhibits({ name, daily, period }: ShownAccount): Exhibit[] {
  return [
    table(['account-value', name, ''], [daily.currency], [row('Value', [bridgeOf(daily, period).closing], 'count')]),
  ];
}
