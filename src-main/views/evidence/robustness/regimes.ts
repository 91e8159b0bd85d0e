import { listed } from '../../../contract/basics/wording';
import type { Exhibit } from '../../../contract/exhibits/exhibit';
import { compareRegimes, type RegimeFigures } from '../../../core/evidence/robustness/regimes';
import { formatValue } from '../../../display/format';
import { spanLabel } from '../../../display/languages/reader';
import { notes, row, table } from '../../building/exhibits';
import type { AnalysisView, KeyFigure } from '../groundwork/analysis-view';
import { growthChart, linesBesideBase } from '../groundwork/growth';
import { recessionSource } from '../groundwork/recessions';
import { bearMarketShade, recessionShade } from '../groundwork/shades';

interface Regime {
  id: string;
  title: string;
  /** Completes "Its beta is 0.3 in …". */
  name: string;
  note: string;
  figures: RegimeFigures | null;
}

function regimeExhibits({ id, title, name, note, figures }: Regime, subtitle: string): Exhibit[] {
  if (!figures)
    return notes(id, title, 'plain', [`The period has too few months in and out of ${name} to tell them apart.`]);
  const { beta, betaError, change, changeError, ownReturns, baseReturns, monthCounts } = figures;
  const withDifference = ([outside, inside]: readonly number[]): number[] => [outside, inside, inside - outside];
  const rows = [
    row(
      'Beta',
      [beta, beta + change, change],
      'ratio',
      'From one regression on the base, the flag, and their product, so that each regime has its own intercept.',
    ),

    row('Standard error', [betaError, NaN, changeError]),
    row('Mean return over cash', withDifference(ownReturns), 'percent'),
    row("The base's", withDifference(baseReturns), 'percent'),
    row('Months', [...monthCounts, NaN], 'count'),
  ];
  return [table([id, title, subtitle], ['Out of them', `In ${name}`, 'Difference'], rows, note)];
}

export const regimesView: AnalysisView = (examined) => {
  const { baseName, recessions, bearMarkets, bearSpans } = compareRegimes(examined);
  const bears = bearSpans.map(spanLabel).reverse();
  const phases = `Phases of the base, dated with hindsight as by Pagan and Sossounov.${bears.length > 0 ? ` The latest bear markets: ${listed(bears, 5)}.` : ''}`;

  const regimes: Regime[] = [
    { id: 'recessions', title: 'Recessions', name: 'recessions', note: recessionSource(examined), figures: recessions },
    { id: 'phases', title: 'Bull and bear markets', name: 'bear markets', note: phases, figures: bearMarkets },
  ];
  const betas = regimes.flatMap(({ name, figures }) =>
    figures
      ? `${formatValue(figures.beta + figures.change)} in ${name} against ${formatValue(figures.beta)} out of them`
      : [],
  );
  const { months, lines } = linesBesideBase(examined);
  const shades = [recessionShade(examined), bearMarketShade(examined)];
  return {
    answer: `Its beta is ${betas.join(', and ')}.`,
    figures: regimes.flatMap(({ name, figures }): KeyFigure[] => [
      [`Beta out of ${name}`, figures?.beta],
      [`Change in ${name}`, figures?.change],
      [`Its standard error, ${name}`, figures?.changeError],
      [`Months in ${name}`, figures?.monthCounts[1], 'count'],
    ]),
    exhibits: regimes.flatMap((regime, place) => [
      ...regimeExhibits(regime, `Against ${baseName}, ${examined.period}`),
      ...(shades[place]
        ? [
            growthChart(
              months,
              { id: `${regime.id}-growth`, title: `Growth through ${regime.name}`, measure: 'Growth of 1' },
              lines,
              shades[place],
            ),
          ]
        : []),
    ]),
  };
};
