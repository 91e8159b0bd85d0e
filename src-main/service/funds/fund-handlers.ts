import { USUAL_SCREEN } from '../../contract/funds/fund-screen';
import type { Universe } from '../../contract/funds/universe';
import type { HandlersOf } from '../context';
import { requireLibraryOnly, today } from '../stored-work/recipe';

function requireFromLibrary(universes: readonly Universe[]): void {
  requireLibraryOnly(universes.flatMap(({ data }) => Object.values(data)));
}

export const fundHandlers: HandlersOf<'funds'> = {
  'funds.find'(input, { quick }) {
    requireFromLibrary(input.universes);
    return quick.run('findFund', input);
  },

  'funds.currency'(input, { quick }) {
    requireFromLibrary(input.universes);
    return quick.run('fundsCurrency', input);
  },

  'funds.changes'(_, { library: { plainItems }, quick }) {
    const { universeIds = [], settings } = plainItems.list('board').at(0)?.value ?? {};
    const stored = plainItems.list('universe');
    const universes = universeIds.flatMap((id) => stored.find((each) => each.id === id)?.value ?? []);
    if (!settings || universes.length === 0) return [];
    const screens = [
      ...(settings.screen ? [settings.screen] : []),
      ...plainItems.list('screen').map(({ value }) => value),
    ];
    if (screens.length === 0 && !settings.marked?.length) return [];
    const comparison = { ...settings, universes, needsCash: true };
    requireLibraryOnly([comparison, ...universes].flatMap(({ data }) => Object.values(data)));
    // A shortlist alone is watched under a screen with no rules and no scores.
    const bare = { ...USUAL_SCREEN, name: 'Shortlist', rules: [], scorecard: { type: 'passes' as const, tests: [] } };
    return quick.run('fundChanges', { comparison, screens: screens.length > 0 ? screens : [bare], today: today() });
  },
};
