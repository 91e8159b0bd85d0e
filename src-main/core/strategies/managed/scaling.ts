import type { Month } from '../../../contract/basics/calendar';
import { InputError } from '../../../contract/basics/errors';
import type { Scale } from '../../../contract/strategies/strategy';
import { mapMonths, valueAt, valuesAt, type MonthlySeries } from '../../series/monthly';
import { isPresent } from '../../stats/basics/missing';
import { RunningVariance, perUnitOf, standardDeviation } from '../../stats/basics/moments';

export interface ScalingInputs {
  power: number;
  /** The base's excess return. */
  excess: MonthlySeries;
  /** The exposure before it is scaled. */
  raw: MonthlySeries;
  /** The months over which an in-sample constant is fitted. */
  sample: () => readonly Month[];
}

function matchExpanding({ excess, raw }: ScalingInputs, minMonths: number): MonthlySeries {
  const [plain, timed] = [new RunningVariance(), new RunningVariance()];
  return mapMonths(raw, (unscaled, month) => {
    const constant = plain.count >= minMonths ? perUnitOf(plain.standardDeviation, timed.standardDeviation) : NaN;
    const earned = valueAt(excess, month);
    if (isPresent(unscaled * earned)) {
      plain.add(earned);
      timed.add(unscaled * earned);
    }
    return constant;
  });
}

function matchInSample({ excess, raw, sample }: ScalingInputs): number {
  const months = sample();
  const plain = valuesAt(excess, months);
  const timed = valuesAt(raw, months).map((unscaled, index) => unscaled * plain[index]);
  const constant = perUnitOf(standardDeviation(plain), standardDeviation(timed));
  if (isPresent(constant)) return constant;
  throw new InputError(
    'The history is too short, or too flat, to match the volatility of the base: that takes two months that differ.',
    'Widen the period, or scale to a target volatility.',
  );
}

/** The constant `c` for each month of `raw`; NaN until there is one. */
export function scalingConstants(scale: Scale, inputs: ScalingInputs): MonthlySeries {
  if (scale.type === 'match-expanding') return matchExpanding(inputs, scale.minMonths);
  const constant = scale.type === 'target' ? scale.volatility ** inputs.power : matchInSample(inputs);
  return { start: inputs.raw.start, values: new Float64Array(inputs.raw.values.length).fill(constant) };
}
