import { MONTHS_PER_YEAR, spanLabel } from '../../contract/basics/calendar';
import { listed } from '../../contract/basics/wording';
import type { Exhibit } from '../../contract/exhibits/exhibit';
import { bearPhases } from '../../core/stats/market-phases';
import { mean, sum } from '../../core/stats/moments';
import { regress } from '../../core/stats/regression';
import { wealthPath } from '../../core/stats/wealth';
import { formatValue } from '../../display/format';
import { notes, row, table } from '../building/exhibits';
import { recessionsFor } from './recessions';
import { baseOf, excessOf, lineUp, needs, type Analysis } from './subject';

const FEWEST_MONTHS_IN_A_REGIME = 6;

interface Regime {
  id: string;
  title: string;
  /** Completes "Its beta is 0.3 in …". */
  name: string;
  note: string;
  own: Float64Array;
  base: Float64Array;
  flags: Float64Array;
}

function examine(
  { id, title, name, note, own, base, flags }: Regime,
  subtitle: string,
): { words?: string; exhibits: Exhibit[] } {
  if (Math.min(sum(flags), flags.length - sum(flags)) < FEWEST_MONTHS_IN_A_REGIME)
    return {
      exhibits: notes(id, title, 'plain', [`The period has too few months in and out of ${name} to tell them apart.`]),
    };
  const { coefficients, errors } = regress(own, [base, base.map((value, place) => value * flags[place])]);
  const [, beta, change] = coefficients;
  const inEach = (measure: (values: Float64Array) => number, values: Float64Array): number[] => {
    const [outside, inside] = [0, 1].map((flag) => measure(values.filter((_, place) => flags[place] === flag)));
    return [outside, inside, inside - outside];
  };
  const yearly = (values: Float64Array): number => mean(values) * MONTHS_PER_YEAR;
  const rows = [
    row(
      'Beta',
      [beta, beta + change, change],
      'ratio',
      'From one regression on the base, and on the base times the flag.',
    ),
    row('Standard error', [errors()[1], NaN, errors()[2]]),
    row('Mean return over cash', inEach(yearly, own), 'percent'),
    row("The base's", inEach(yearly, base), 'percent'),
    row('Months', inEach(({ length }) => length, own).with(2, NaN), 'count'),
  ];
  return {
    words: `${formatValue(beta + change)} in ${name} against ${formatValue(beta)} out of them`,
    exhibits: [table([id, title, subtitle], ['Out of them', `In ${name}`, 'Difference'], rows, note)],
  };
}

export const regimes: Analysis = (subject) => {
  const base = baseOf(subject);
  const [baseExcess, { flags, source }] = [excessOf(subject, base), recessionsFor(subject)];
  const [dated, all] = [lineUp(subject, [baseExcess, flags]), lineUp(subject, [baseExcess])];
  const isBear = bearPhases(
    wealthPath(all.others[0].map((excess, place) => excess + subject.run.cash(all.months[place]))),
  );
  const bearMonths = all.months.filter((_, place) => isBear[place]);
  const bears = Array.from(Map.groupBy(bearMonths, (month, place) => month - place).values(), spanLabel).reverse();
  const phases = `Phases of the base, dated with hindsight as by Pagan and Sossounov.${bears.length > 0 ? ` The latest bear markets: ${listed(bears, 5)}.` : ''}`;
  const found = [
    {
      id: 'recessions',
      title: 'Recessions',
      name: 'recessions',
      note: source,
      own: dated.own,
      base: dated.others[0],
      flags: dated.others[1],
    },
    {
      id: 'phases',
      title: 'Bull and bear markets',
      name: 'bear markets',
      note: phases,
      own: all.own,
      base: all.others[0],
      flags: Float64Array.from(isBear, Number),
    },
  ].map((regime) => examine(regime, `Against ${base.name}, ${subject.period}`));
  const words = found.flatMap((each) => each.words ?? []);
  if (words.length === 0) throw needs('a recession or a bear market in the period', 'Widen the period.');
  return { answer: `Its beta is ${words.join(', and ')}.`, exhibits: found.flatMap(({ exhibits }) => exhibits) };
};
