import { InputError } from '$contract/basics/errors';
import { quoted } from '$contract/basics/wording';
import type { PlainItem } from '$contract/library/plain-items';
import type { FundScreen } from '$contract/funds/fund-screen';
import { MAX_COMPARED } from '$contract/strategies/study';
import type { ComparisonSettings } from '$contract/funds/universe';
import { savedWork } from '../../state/saved-work.svelte';

/** What the Funds screen has in hand. */
export type Comparison = PlainItem<'board'>;

export function toggleShortlisted(settings: ComparisonSettings, name: string): void {
  const { marked = [] } = settings;
  if (!marked.includes(name) && marked.length >= MAX_COMPARED)
    throw new InputError(
      `The shortlist holds at most ${MAX_COMPARED} funds.`,
      `Take one off before adding ${quoted(name)}.`,
    );
  settings.marked = marked.includes(name) ? marked.filter((other) => other !== name) : [...marked, name];
}

export function tickedIds({ universeIds }: Comparison): number[] {
  return universeIds.filter((id) => savedWork.universes.find(id));
}

/** The screens that have been seen tested since the comparison was last stored. */
export const screensSeen = { digests: [] as string[] };

/** The screens tested on the past so far, with this one. Renaming a screen does not make it a new variant. */
export function screensTestedWith({ screensTested = [] }: Comparison, screen: FundScreen): string[] {
  const { rules, scorecard, picks, rebalanceMonths } = screen;
  let digest = 0;
  for (const letter of JSON.stringify([rules, scorecard, picks, rebalanceMonths], (_, value: unknown) =>
    typeof value === 'object' && value && !Array.isArray(value)
      ? Object.entries(value)
          .filter(([, inner]) => inner !== undefined)
          .sort()
      : value,
  ))
    digest = (Math.imul(digest, 31) + letter.charCodeAt(0)) | 0;
  return [...new Set([...screensTested, ...screensSeen.digests, digest.toString(36)])];
}
