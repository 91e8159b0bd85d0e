import type { Strategy } from '$contract/strategies/strategy';
import type { Study } from '$contract/strategies/study';

/** What the editor shows for a strategy: itself, after the strategy that it manages. */
export function withItsBase(study: Study, strategy: Strategy | undefined): string[] {
  if (!strategy) return [];
  const base = strategy.type === 'managed' && study.strategies.find(({ name }) => name === strategy.of);
  return base ? [base.name, strategy.name] : [strategy.name];
}
