import type { TableRow } from '../../../contract/exhibits/exhibit';
import { measureCostSensitivity, type CostCase, type CostSensitivity } from '../../../core/evidence/robustness/costs';
import { formatValue, percent } from '../../../display/format';
import { row, table } from '../../building/exhibits';
import type { AnalysisView, KeyFigure } from '../groundwork/analysis-view';
import { chargesText } from '../groundwork/charges';
import { growthChart, linesBesideBase } from '../groundwork/growth';
import { recessionSource } from '../groundwork/recessions';
import { recessionShade } from '../groundwork/shades';

function breakEvenRows({ everyLayer, scalingAlone, charges }: CostSensitivity): TableRow[] {
  const own = scalingAlone ?? everyLayer;
  const whose = scalingAlone ? ' Of the scaling alone.' : '';
  const solved = 'The cost at which alpha is zero, when every layer pays it.';
  return [
    row('Traded a month', [own.turnover], 'percent', `Buys plus sells, as a share of capital.${whose}`),
    row(
      'Break-even cost',
      [own.cost],
      'bps',
      charges.length > 1 && !scalingAlone ? solved : `Alpha before trading costs ÷ (12 × traded).${whose}`,
    ),
    ...(scalingAlone
      ? [
          row('Traded a month, every layer', [everyLayer.turnover], 'percent'),
          row('Break-even cost, every layer', [everyLayer.cost], 'bps', solved),
        ]
      : []),
  ];
}

function answerOf({ levels: [{ alpha }], everyLayer, scalingAlone, charges }: CostSensitivity): string {
  if (!(alpha > 0))
    return `Before any trading cost its alpha is ${percent(alpha, 2)} a year, so there is no break-even cost.`;
  const opening = `Its alpha of ${percent(alpha, 2)} a year before trading costs`;
  if (!Number.isFinite(everyLayer.cost))
    return `${opening} has no break-even cost: ${charges.length > 1 ? 'no cost that every layer could pay uses it up' : 'it does not trade'}.`;
  const alone =
    scalingAlone && Number.isFinite(scalingAlone.cost)
      ? `, or at ${formatValue(scalingAlone.cost, 'bps')} on the scaling alone`
      : '';
  return `${opening} is used up at ${formatValue(everyLayer.cost, 'bps')} a trade${charges.length > 1 ? ' on every layer' : ''}${alone}.`;
}

export const costsView: AnalysisView = (examined) => {
  const found = measureCostSensitivity(examined);
  const { baseName, levels, asSet, charges, withHaircut } = found;
  const cases: [string, CostCase][] = [
    ...levels.map((level): [string, CostCase] => [`${level.costBps} bps`, level]),
    [`Your cost, ${charges[0].costBps} bps`, asSet],
    ['Yours, with the liquidity haircut', withHaircut],
  ];
  const { months, lines } = linesBesideBase(examined);
  const haircutLine = {
    name: 'With the haircut',
    colour: examined.colour + 1,
    returns: found.haircutReturns.map((excess, place) => excess + examined.run.cash(months[place])),
  };
  return {
    answer: answerOf(found),
    figures: [
      ...levels.map(({ costBps, alpha }): KeyFigure => [`Alpha at ${costBps} bps`, alpha, 'percent']),
      ['Alpha as set', asSet.alpha, 'percent'],
      ['Alpha with the haircut', withHaircut.alpha, 'percent'],
      ...breakEvenRows(found).map(({ label, values, unit }): KeyFigure => [label, values[0], unit]),
    ],
    exhibits: [
      table(
        ['costs', 'Alpha at each trading cost', `Against ${baseName}, ${examined.period}`],
        [['Alpha a year', 'percent'], 't', 'Sharpe ratio'],
        cases.map(([name, { alpha, t, sharpe }]) => row(name, [alpha, t, sharpe])),
        `The haircut of Bakken and Horvei takes two thirds off each gain made in a recession, and nothing off the base. ${recessionSource(examined)}`,
        charges.length > 1
          ? `Each cost is charged on every layer, and so on a base that is one of them. Yours are: ${chargesText(charges)}.`
          : '',
      ),
      table(['break-even', 'Break-even', examined.period], [''], breakEvenRows(found)),
      growthChart(
        months,
        { id: 'haircut-growth', title: 'Growth after the liquidity haircut', measure: 'Growth of 1, after costs' },
        lines.toSpliced(1, 0, haircutLine),
        recessionShade(examined),
      ),
    ],
  };
};
