import { CLEAR_OF_CHANCE, type Alpha } from '../../core/evidence/alpha';
import { percent } from '../../display/format';

/** Completes "Its alpha is …". */
export function alphaWords({ alpha, t }: Pick<Alpha, 'alpha' | 't'>): string {
  return `${percent(alpha, 2)} a year, ${Math.abs(t) > CLEAR_OF_CHANCE ? 'further from zero than chance usually gives' : 'which could be chance'}`;
}
