import { quoted } from '../../../contract/basics/wording';
import type { Friction } from '../../../core/evidence/verdict/ladder';
import { checkAgainstReality } from '../../../core/evidence/verdict/reality-check';
import { percent } from '../../../display/format';
import { counted, spanLabel } from '../../../display/languages/reader';
import { bars, plot, row, table } from '../../building/exhibits';
import { VERDICT_RULES, verdictName, verdictText } from '../../building/verdict-words';
import { fallsTables } from './falls';
import type { AnalysisView } from '../groundwork/analysis-view';
import { capOverrunText } from '../groundwork/cap-overrun';
import { chargesText } from '../groundwork/charges';

function stepName(friction: Friction): string {
  switch (friction.kind) {
    case 'ideal':
      return 'Ideal (looks ahead)';
    case 'scaled-in-real-time':
      return 'Scaled in real time';
    case 'before-costs':
      return 'In real time, before costs';
    case 'as-it-is':
      return 'As it is';
    case 'cap':
      return `Capped at ${percent(friction.maxExposure, 0)}`;
    case 'costs':
      return `With costs of ${friction.costBps} bps`;
    case 'delay':
      return friction.days > 1 ? `Traded ${friction.days} days late` : 'Traded a day late';
  }
}

export const realityCheckView: AnalysisView = (examined) => {
  const { colour } = examined;
  const { verdict, baseName, months, steps: measured, baseStats, charges, capOverruns } = checkAgainstReality(examined);
  const named = measured.map((step) => ({ ...step, name: stepName(step.friction) }));
  const [period, test] = [spanLabel(months), 'test' in verdict ? verdict.test : undefined];
  const [drawdown, baseDrawdown] = [named[named.length - 1].stats, baseStats].map(({ maxDrawdown }) =>
    percent(maxDrawdown),
  );

  const steps = [...named, { name: 'The base', stats: baseStats }];
  const sharpes = (isBase: boolean): number[] =>
    steps.map(({ stats }, place) => (isBase === (place === named.length) ? (stats.sharpe ?? NaN) : NaN));
  const ladderBars = [true, false].flatMap((isBase) =>
    bars([{ name: '', colour: isBase ? null : colour, values: sharpes(isBase) }]),
  );
  return {
    answer: `${verdictText(verdict)}${test ? ` Its worst drawdown at the last step was ${drawdown}, against ${baseDrawdown} for ${quoted(baseName)}.` : ''}`,
    figures: [
      ['Sharpe ratio, first step', measured[0].stats.sharpe],
      ['Sharpe ratio, last step', measured.at(-1)?.stats.sharpe],
      ["The base's Sharpe ratio", baseStats.sharpe],
      ['Alpha, last step', measured.at(-1)?.alpha?.alpha, 'percent'],
      ['Maximum drawdown, last step', measured.at(-1)?.stats.maxDrawdown, 'percent'],
      ["The base's maximum drawdown", baseStats.maxDrawdown, 'percent'],
      ['p-value', test?.pValue, 'percent'],
      ['Deflated Sharpe ratio', test?.deflated, 'percent'],
      ['Months, last step', months.length, 'count'],
    ],
    exhibits: [
      plot(
        ['ladder-sharpe', 'Sharpe ratio, step by step', `Each step keeps those before it, ${period}`],
        { categories: steps.map(({ name }) => name.replace(/ (?=\(|in real|at |of |a day|\d+ days|before)/, '\n')) },
        'ratio',
        ladderBars,
      ),
      table(
        ['ladder', 'From the ideal to the real', `Against ${baseName}, ${period}`],
        [
          ['Return a year', 'percent'],
          ['Volatility', 'percent'],
          'Sharpe ratio',
          ['Maximum drawdown', 'percent'],
          ['Alpha', 'percent'],
          't',
        ],
        steps.map(({ name, stats }, place) =>
          row(name, [
            stats.cagr,
            stats.volatility,
            stats.sharpe,
            stats.maxDrawdown,
            named.at(place)?.alpha?.alpha,
            named.at(place)?.alpha?.t,
          ]),
        ),
        named.some(({ isRuined }) => isRuined) ? 'A step that lost everything ends there.' : '',
        charges.length > 1
          ? `Every layer pays for its trading: ${chargesText(charges)}. A base that is one of them pays too.`
          : '',
        capOverrunText(capOverruns, examined.result.strategy.name),
      ),
      table(
        ['sharpe-test', 'Could it be chance?', `The last step, over ${counted(months.length, 'month')}`],
        [''],
        [
          row('Difference in Sharpe ratio', [test?.difference]),
          row('Its standard error', [test?.standardError]),
          row(
            'p-value',
            [test?.pValue],
            'percent',
            'Two-sided. It allows for fat tails, changing variance and smoothed returns.',
          ),
          row(
            'Variants tried',
            [verdict.trials],
            'count',
            'The settings tried in this study, or its strategies if they are more.',
          ),
          row('p-value, allowing for them', [test?.adjustedPValue], 'percent'),
          row(
            'Deflated Sharpe ratio',
            [test?.deflated],
            'percent',
            'The confidence that its lead over the base is more than the luckiest of that many variants with no skill would show.',
          ),
          row('Verdict', [verdictName(verdict)]),
        ],
        VERDICT_RULES,
      ),
      ...fallsTables(verdict),
    ],
  };
};
