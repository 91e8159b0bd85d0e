import type { ValueForm } from '../../../contract/data/value-forms';
import { isPresent } from '../../../core/stats/basics/missing';
import { median } from '../../../core/stats/basics/quantile';
import type { RawSeries } from '../../layout/raw-series';
import { namesBareRate } from '../../vocabulary/currencies';
import { hintsBasisPoints, hintsPercent } from '../../vocabulary/hints';
import { RETURN_SIZES, ROWS_PER_YEAR, formQuestion, type Clues } from './clues';
import type { TableHints } from './guess-form';
import { profileOf, type NumberProfile } from './number-profile';

type ReturnUnit = 'decimal' | 'percent' | 'bps';

const UNIT_FORMS: Record<
  'returns' | 'log-returns' | 'cumulative' | 'year-to-date',
  Partial<Record<ReturnUnit, ValueForm>>
> = {
  returns: { decimal: 'returns', percent: 'returns-percent', bps: 'returns-bps' },
  'log-returns': { decimal: 'log-returns', percent: 'log-returns-percent' },
  cumulative: { decimal: 'cumulative', percent: 'cumulative-percent' },
  'year-to-date': { decimal: 'year-to-date', percent: 'year-to-date-percent' },
};
const EARLY_STEPS = 24;
/** A yield that never passes this could be a decimal, or the percent of a country with rates near zero. */
const HIGHEST_DECIMAL_YIELD = 0.2;

/** While a cumulative return is still small, its steps are the size of the returns themselves. */
function earlySteps(clues: Clues): NumberProfile {
  const early = clues.series.values.filter(isPresent).slice(0, EARLY_STEPS + 1);
  const steps = early.slice(1).map((value, index) => value - early[index]);
  return { ...profileOf(steps), lowest: clues.lowest };
}

function statedUnit({ isPercent, hints, heading }: RawSeries): ReturnUnit | undefined {
  if (isPercent || hintsPercent(hints)) return 'percent';
  // BP alone is an oil company.
  return hintsBasisPoints(hints) || /.[([]bp[)\]]/i.test(hints) || (hints !== heading && / bp$/.test(hints))
    ? 'bps'
    : undefined;
}

function sharedUnit(bare: readonly NumberProfile[], table: TableHints): ReturnUnit | null {
  const { decimal, percent, basisPoints } = RETURN_SIZES[table.frequency];
  if (table.saysBasisPoints && !table.saysPercent) return 'bps';
  if (table.saysPercent) return 'percent';
  const size = median(bare.map((each) => each.size));
  const mostLose = (loss: number): boolean => bare.filter(({ lowest }) => lowest < -loss).length > bare.length / 2;
  if (size > basisPoints || mostLose(100)) return null;
  if (size > percent || (size > decimal && mostLose(1))) return 'percent';
  // A money fund's 0.01% a day is as small as a share's decimal returns, but would compound absurdly if read as a
  // decimal.
  const compoundsAbsurdly =
    bare.some(({ count }) => count >= 20) &&
    median(bare.map(({ mean }) => mean)) * ROWS_PER_YEAR[table.frequency] > 1.5 &&
    median(bare.map(({ negativeShare }) => negativeShare)) < 0.2;
  return size < decimal && !compoundsAbsurdly ? 'decimal' : null;
}

/** Decimal, percent or basis points, for columns of one family of returns: together, unless one plainly differs. */
export function returnForms(
  family: keyof typeof UNIT_FORMS,
  members: readonly Clues[],
  table: TableHints,
  isWholeFile: boolean,
): ValueForm[] {
  const { decimal, percent } = RETURN_SIZES[table.frequency];
  const options = Object.values(UNIT_FORMS[family]);
  const profiles = members.map((each) =>
    family === 'cumulative' || family === 'year-to-date' ? earlySteps(each) : each,
  );
  const stated = members.map(({ series }) => statedUnit(series));
  const bare = profiles.filter((_, index) => stated[index] === undefined);
  const together = sharedUnit(bare, table);
  const usualSize = median(bare.map(({ size }) => size));
  return members.map((each, index) => {
    const { size, lowest, negativeShare } = profiles[index];
    const unit = stated[index] ?? together;
    const form = unit && UNIT_FORMS[family][unit];
    if (!form) throw formQuestion(each, isWholeFile, options);
    const seemsPercent = unit === 'decimal' && size > percent && lowest < -1;
    const seemsDecimal =
      unit === 'percent' && !table.saysPercent && size < Math.min(decimal, usualSize / 25) && negativeShare > 0.25;
    if (!stated[index] && (seemsPercent || seemsDecimal)) throw formQuestion(each, false, options);
    return form;
  });
}

/** The yields of one file are in one unit, so a long bond's 1.5 shows that a bill's 0.05 is percent too. */
export function yieldForms(members: readonly Clues[], table: TableHints, isWholeFile: boolean): ValueForm[] {
  const arePercent =
    table.saysPercent ||
    members.some(
      ({ series }) => !series.isPercent && series.values.some((value) => Math.abs(value) > HIGHEST_DECIMAL_YIELD),
    );
  return members.map((each) => {
    const unit = statedUnit(each.series) ?? (table.saysBasisPoints ? 'bps' : undefined);
    const exchange: ValueForm[] = namesBareRate(each.series.hints) ? ['exchange-rates'] : [];
    if (!unit && !arePercent) throw formQuestion(each, isWholeFile, ['yield-percent', 'yield', ...exchange]);
    return unit === 'bps' ? 'yield-bps' : 'yield-percent';
  });
}
