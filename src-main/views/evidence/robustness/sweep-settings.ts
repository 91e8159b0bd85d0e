import type { SettingValue } from '../../../core/evidence/robustness/sweep-settings';
import { percent } from '../../../display/format';
import { counted } from '../../../display/languages/reader';

export function settingLabel({ kind, amount }: SettingValue): string {
  switch (kind) {
    case 'day':
    case 'week':
    case 'month':
      return counted(amount, kind);
    case 'decay':
      return `Decay ${amount}`;
    case 'as-set':
      return 'As set';
    case 'target':
      return percent(amount, 0);
    case 'cap':
      return `Cap ${percent(amount, 0)}`;
    case 'power':
      return amount === 1 ? 'Volatility' : 'Variance';
    case 'band':
      return `Band ${percent(amount, 0)}`;
    case 'groups':
      return `${amount} groups`;
    case 'hold':
      return `Held ${amount}`;
    case 'rebalance':
      return `Every ${counted(amount, 'month')}`;
  }
}
