import type { HandlersOf } from '../context';

export const instrumentHandlers: HandlersOf<'instruments'> = {
  'instruments.describe': (input, { quick }) => quick.run('instrument', input),
  'instruments.sameIsins': (input, { quick }) => quick.run('sameIsins', input),

  'instruments.join'({ pairs }, { library }) {
    // If an account's series were joined to a fund's, its record would be mistaken for the fund's.
    for (const { main, other } of pairs)
      [main, other].forEach(({ dataset }) => library.datasets.requireImported(dataset));
    library.transaction(() => pairs.forEach(({ main, other }) => library.instruments.join(main, other)));
    return null;
  },

  'instruments.separate'({ items }, { library }) {
    library.transaction(() => items.forEach((item) => library.instruments.separate(item)));
    return null;
  },
};
