import { spanLabel } from '../../contract/basics/calendar';
import { counted, quoted } from '../../contract/basics/wording';
import type { Friction } from '../../core/evidence/ladder';
import { checkAgainstReality } from '../../core/evidence/reality-check';
import { formatValue, percent } from '../../display/format';
import { bars, plot, row, table } from '../building/exhibits';
import type { AnalysisView } from './analysis-view';
import { VERDICT_NAMES, VERDICT_RULES } from './verdict';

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

export const realityCheckView: AnalysisView = (subject) => {
  const { colour } = subject;
  const judged = checkAgainstReality(subject);
  const { baseStats, trials } = judged;
  const base = { name: judged.baseName };
  const rungs = judged.steps.map((step) => ({ ...step, name: stepName(step.friction) }));
  const last = { ...rungs[rungs.length - 1], months: judged.months };
  const [period, verdict] = [spanLabel(judged.months), VERDICT_NAMES[judged.verdict]];
  const setting =
    verdict === 'No verdict' ? 'it looks ahead even at the last step, where' : 'in real time and after costs,';

  const steps = [...rungs, { name: 'The base', stats: baseStats }];
  const sharpes = (isBase: boolean): number[] =>
    steps.map(({ stats }, place) => (isBase === (place === rungs.length) ? (stats.sharpe ?? NaN) : NaN));
  const ladderBars = [true, false].flatMap((isBase) =>
    bars([{ name: '', colour: isBase ? null : colour, values: sharpes(isBase) }]),
  );
  return {
    answer:
      `${verdict}: ${setting} its Sharpe ratio is ${formatValue(last.stats.sharpe)} against ${formatValue(baseStats.sharpe)} for ${quoted(base.name)} ` +
      `(p = ${formatValue(judged.pValue)}), and its worst drawdown ${percent(last.stats.maxDrawdown)} against ${percent(baseStats.maxDrawdown)}.`,
    exhibits: [
      plot(
        ['ladder-sharpe', 'Sharpe ratio, step by step', `Each step keeps those before it, ${period}`],
        { categories: steps.map(({ name }) => name.replace(/ (?=\(|in real|at |of |a day|\d+ days|before)/, '\n')) },
        'ratio',
        ladderBars,
      ),
      table(
        ['ladder', 'From the ideal to the real', `Against ${base.name}, ${period}`],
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
            rungs.at(place)?.alpha,
            rungs.at(place)?.t,
          ]),
        ),
        rungs.some(({ isRuined }) => isRuined) ? 'A step that lost everything ends there.' : '',
      ),
      table(
        ['sharpe-test', 'Could it be chance?', `The last step, over ${counted(last.months.length, 'month')}`],
        [''],
        [
          row('Difference in Sharpe ratio', [judged.difference]),
          row('Its standard error', [judged.standardError]),
          row('p-value', [judged.pValue], 'percent', 'Two-sided, by the block bootstrap of Ledoit and Wolf.'),
          row(
            'Variants tried',
            [trials],
            'count',
            'The settings tried in this study, or its strategies if they are more.',
          ),
          row('p-value, allowing for them', [judged.adjustedPValue], 'percent'),
          row(
            'Deflated Sharpe ratio',
            [judged.deflated],
            'percent',
            'The chance that its Sharpe ratio beats the luckiest of that many worthless strategies.',
          ),
          row('Verdict', [verdict]),
        ],
        VERDICT_RULES,
      ),
    ],
  };
};
