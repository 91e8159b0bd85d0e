import { currenciesConverted } from '../../core/study/result-currency';
import { layerText, plainName } from '../building/rule-phrases';
import { sentences, type Brief } from './drafting';
import type { Performers } from './performers';

/** The rule and the costs of every layer, a spliced benchmark's among them; then cash and currencies. */
export function methodOf(
  { words, basis }: Brief,
  { all, benchmark, portfolios, comparison: { run } }: Performers,
): string[] {
  const { say, quoted } = words;
  const { study } = run;
  const origins = all.map(({ entry }) => entry.backtest.series.origin);
  const layers = [...new Set(origins.flatMap((origin) => origin.layers))].map((layer) =>
    layerText(
      layer,
      all.find(({ entry }) => entry.strategy === layer)?.name ?? layer.name,
      study,
      words,
      portfolios?.find(({ mix }) => mix.name === layer.name),
    ),
  );
  const converted = currenciesConverted(all.map(({ entry }) => entry));
  const isModelled = basis.subjects.some(({ record }) => record !== 'actual');
  return [
    ...layers,
    sentences(
      benchmark && benchmark.entry.backtest.series.origin.record !== 'actual' && say('method.benchmark'),
      basis.currency && say('method.currency', { currency: basis.currency }),
      converted.length > 0 && say('method.converted', { currencies: words.list(converted) }),
      study.riskFree !== undefined
        ? say('method.cash', { name: quoted(plainName(study.riskFree, study)) })
        : isModelled && say('method.noCash'),
      say('method.monthly'),
    ),
  ];
}
