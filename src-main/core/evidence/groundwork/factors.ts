import type { ReturnSeries } from '../../series/return-series';
import type { Examined } from './examined';

export const FACTOR_NAMES = {
  market: /^(r_)?mkt([ _-]?rf)?$/i,
  size: /^smb$/i,
  value: /^hml$/i,
  momentum: /^(mom|umd|wml|pr1yr)$/i,
};

/** The study's factors; if it names none, the usual four, as far as its data holds them. */
export function factorsOf({ run, result }: Examined): ReturnSeries[] {
  const { study, data } = run;
  const found = (pattern: RegExp): string[] =>
    Object.keys(study.data)
      .flatMap((key) =>
        data
          .dataset(key)
          .table.columns.filter(({ name, basis }) => basis === 'excess' && pattern.test(name))
          .map(({ name }) => `${key}/${name}`),
      )
      .slice(0, 1);
  const references = study.factors?.length ? study.factors : Object.values(FACTOR_NAMES).flatMap(found);
  run.requireOneCurrency(result.backtest.series, references);
  return references.map(run.context().series);
}
