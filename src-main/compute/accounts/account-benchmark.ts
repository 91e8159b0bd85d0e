import { titleOf, type Study } from '../../contract/strategies/study';
import { totalReturns } from '../../core/series/cash';
import type { AccountBenchmark } from '../../views/accounts/shown-account';
import { runOf, type ViewContext } from '../workspace/view-context';

/** From its `benchmarkStudy`. `isSeries` is for a series that is held as it is. */
export function accountBenchmark(study: Study, isSeries: boolean, context: ViewContext): AccountBenchmark {
  const [run, name] = [runOf(study, context), titleOf(study)];
  const { series } = run.backtest(name);
  const held = study.strategies.find((each) => each.name === name);
  const daily = isSeries && held?.type === 'hold' ? run.data.series(held.of).dailyPath() : series.daily();
  return { name, label: name, run, monthly: totalReturns(series, run.cash), partial: series.partial, daily };
}
