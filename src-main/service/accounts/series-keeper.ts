import { attempt } from '../../contract/basics/errors';
import type { Library } from '../../store/library/library';
import type { ServiceContext } from '../context';
import { keepSeriesUp } from './kept-series';

/**
 * Returns the function that the app runs after each call. That does nothing unless the library has been written to, and
 * tries again after a failure.
 */
export function seriesKeeper({ lifecycle, quick, log }: ServiceContext): () => Promise<void> {
  let seen: { library: Library; changes: string } | undefined;
  let working: Promise<void> | undefined;
  const isDue = (): boolean =>
    lifecycle.isOpen && (seen?.library !== lifecycle.library || seen.changes !== lifecycle.library.changeMark);

  async function keepUp(): Promise<void> {
    const { library } = lifecycle;
    const outcome = await attempt(async () => {
      await keepSeriesUp(library, quick);
      seen = { library, changes: library.changeMark };
    });
    if (!outcome.ok) log.problem("Updating accounts' series", outcome.problem);
  }

  return async () => {
    await working;
    if (isDue()) await (working ??= keepUp().finally(() => (working = undefined)));
  };
}
