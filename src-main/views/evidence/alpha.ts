import { CLEAR_OF_CHANCE, type Alpha } from '../../core/evidence/alpha';
import { formatValue, percent } from '../../display/format';

/** Completes "Its alpha is …". It never calls an alpha real: only the verdict may. */
export function alphaWords({ alpha, t }: Pick<Alpha, 'alpha' | 't'>): string {
  const size = `${percent(alpha, 2)} a year`;
  if (!Number.isFinite(t)) return size;
  return `${size} (t = ${formatValue(t)}${Math.abs(t) > CLEAR_OF_CHANCE ? '' : ', which could be chance'})`;
}
