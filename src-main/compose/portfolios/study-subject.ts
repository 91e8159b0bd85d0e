import { InputError } from '../../contract/basics/errors';
import { quoted, suggestion, unusedName } from '../../contract/basics/wording';
import type { Study } from '../../contract/strategies/study';
import { DEFAULT_OUTLOOK, type PortfolioInStudy, type PortfolioSubject } from '../../contract/portfolios/subject';

// A portfolio starts only once all its holdings have, so this date starts it as early as they allow.
const EARLIEST_MONTH = '1800-01';

/**
 * Treats a study's strategy as a portfolio, or two strategies as the current portfolio and a proposal. A strategy of
 * another type becomes a portfolio that holds only that strategy.
 */
export function subjectInStudy(whole: Study, names: readonly string[]): PortfolioSubject {
  const strategies = [...whole.strategies];
  const [held, proposed] = names.map((name, place): PortfolioInStudy => {
    const own = whole.strategies.find((strategy) => strategy.name === name);
    if (!own)
      throw new InputError(
        `The study has no strategy ${quoted(name)}.`,
        suggestion(
          name,
          whole.strategies.map((each) => each.name),
        ),
      );
    const isDated = place === 0;
    if (own.type === 'portfolio') return { strategy: name, mix: name, isDated };
    const mix = unusedName(`${name.slice(0, 180)} (portfolio)`, (each) =>
      strategies.some((other) => other.name === each),
    );
    strategies.push({ name: mix, type: 'portfolio', allocations: [{ from: EARLIEST_MONTH, weights: { [name]: 1 } }] });
    return { strategy: mix, mix, isDated };
  });
  return {
    study: { ...whole, strategies },
    ...(names.length > 1 ? { own: proposed, current: held } : { own: held }),
    proxies: {},
    factTables: [],
    outlook: DEFAULT_OUTLOOK,
  };
}
