import { spanLabel } from '../../contract/basics/calendar';
import { counted, quoted } from '../../contract/basics/wording';
import { measurePerformance } from '../../core/stats/performance';
import { formatValue, percent } from '../../display/format';
import { bars, plot, row, table } from '../building/exhibits';
import { alphaOf } from './alpha';
import { ladderOf } from './ladder';
import { baseOf, excessOf, lineUp, randomFor, type Analysis } from './subject';
import { VERDICT_RULES, judge } from './verdict';

const USUAL_DRAWS = 5000;

export const realityCheck: Analysis = (subject) => {
  const { run, options, colour } = subject;
  const base = baseOf(subject);
  const baseExcess = excessOf(subject, base);
  const measure = (months: number[], excess: Float64Array): ReturnType<typeof measurePerformance> =>
    measurePerformance(
      months,
      excess.map((value, place) => value + run.cash(months[place])),
      excess,
    );
  const rungs = ladderOf(subject).map(({ name, result }) => {
    const { months, own, others } = lineUp({ result }, [baseExcess]);
    return { name, result, months, own, others, stats: measure(months, own), ...alphaOf(own, others) };
  });
  const last = rungs[rungs.length - 1];
  const [period, baseStats] = [spanLabel(last.months), measure(last.months, last.others[0])];

  const { strategies, variantsTried = 1 } = run.study;
  const trials = Math.max(options.trials ?? 1, variantsTried, strategies.filter(({ type }) => type !== 'hold').length);
  const judged = judge(last.own, last.others[0], trials, options.draws ?? USUAL_DRAWS, randomFor(subject));
  const verdict = last.result.backtest.series.lookAhead ? 'No verdict' : judged.verdict;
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
        rungs.some(({ result }) => result.isRuined) ? 'A step that lost everything ends there.' : '',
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
