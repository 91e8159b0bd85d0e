import { MONTHS_PER_YEAR } from '../../contract/basics/calendar';
import { InputError } from '../../contract/basics/errors';
import { isSameText, listed, quoted } from '../../contract/basics/wording';
import type { ExpectedReturns } from '../../contract/portfolios/design';
import type { ImportedSeries, Position } from '../series/return-series';
import { mean, sum } from '../stats/basics/moments';
import type { Facts } from './facts';

/** The yearly return over cash that the firm expects of positions. Each must be in a class that it has a figure for. */
export function expectedOverCash(
  positions: readonly Position[],
  { fact, classes }: ExpectedReturns,
  facts: Facts,
): number {
  const classOf = (series: ImportedSeries): string => facts.of(series, fact);
  const figureOf = (series: ImportedSeries): number | undefined =>
    classes.find(({ group }) => isSameText(group, classOf(series)))?.overCash;
  const lacking = positions.map(({ series }) => series).filter((series) => figureOf(series) === undefined);
  const unclassed = lacking.filter((series) => !classOf(series)).map(({ name }) => quoted(name));
  if (unclassed.length > 0)
    throw new InputError(
      `The firm's expected returns go by ${quoted(fact)}, which is not stated for ${listed(unclassed, 4)}.`,
      'Add that fact under Data, or use the past returns.',
    );
  if (lacking.length > 0)
    throw new InputError(
      `The firm has no expected return for ${listed([...new Set(lacking.map(classOf))].map(quoted), 4)}.`,
      'Enter it under "Expected returns", or use the past returns.',
    );
  return sum(positions.map(({ series, weight }) => weight * (figureOf(series) ?? NaN)));
}

/** The same monthly returns, shifted so that their mean is a twelfth of `yearly`. */
export function withMeanOf(history: Float64Array, yearly: number): Float64Array {
  const shift = yearly / MONTHS_PER_YEAR - mean(history);
  return history.map((value) => value + shift);
}
