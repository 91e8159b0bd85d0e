// Plays random sequences of a user's actions against the real service. SEQUENCES=2000 plays that many fresh ones.
import { writeFileSync } from 'node:fs';
import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { serviceInProcess } from '../support/service-in-process';
import { ACTIONS } from './actions';
import { INVARIANTS } from './invariants';
import { observe } from './observe';
import { startingPoint } from './starting-point';

const { SEQUENCES, SEED } = process.env;
const [numRuns, seed] = [Number(SEQUENCES ?? 20), Number(SEED ?? (SEQUENCES ? Date.now() % 1e9 : 1926))];
const LONGEST_SEQUENCE = 20;
const MOST_EXTRA_SEQUENCES = 40;
const timesDone = new Map(Object.keys(ACTIONS).map((name) => [name, 0]));

async function checkAfter(did, model, service) {
  const before = service.seen;
  const after = (service.seen = await observe(service, model));
  for (const [name, check] of Object.entries(INVARIANTS)) {
    try {
      await check({ service, model, did, before, after });
    } catch (cause) {
      throw new Error(`It does not hold that ${name}.`, { cause });
    }
  }
}

function wordsFor(choice) {
  if (Array.isArray(choice)) return choice.map(wordsFor).join(', ');
  if (typeof choice !== 'object') return String(choice);
  return choice.names ? `${choice.kind ?? 'fund'} ${choice.names[0] || choice.id}` : JSON.stringify(choice);
}

/** `pick` chooses among what the action can be done to by then. */
function command(name, pick, isUndone) {
  const { choices, run } = ACTIONS[name];
  return {
    check: () => true,
    toString: () => name,
    async run(model, service) {
      const all = choices(model, service);
      if (all.length === 0) return;
      const [choice, seen, earlier] = [all[pick % all.length], service.seen, structuredClone(model)];
      service.story.push(`${name}: ${wordsFor(choice)}`);
      timesDone.set(name, timesDone.get(name) + 1);
      const did = (await run(service, model, choice)) ?? {};
      await checkAfter(did, model, service);
      if (!isUndone || !did.undo) return;
      service.story.push('undo that');
      await did.undo();
      await checkAfter({ undoneTo: seen }, Object.assign(model, earlier), service);
    },
  };
}

const neverDone = () => [...timesDone].flatMap(([name, count]) => (count > 0 ? [] : name));

/** The `favoured` actions, and those that they need first, are picked ten times as often as their weights say. */
function anyCommand(favoured) {
  const anyAction = fc.oneof(
    ...Object.entries(ACTIONS).map(([name, { weight = 1 }]) => ({
      arbitrary: fc.constant(name),
      weight: (favoured.some((each) => each === name || ACTIONS[each].needs === name) ? 20 : 2) * weight,
    })),
  );
  return fc.tuple(anyAction, fc.nat(9999), fc.constantFrom(false, false, true)).map((values) => command(...values));
}

test(
  `${numRuns} sequences of actions from seed ${seed} keep every invariant`,
  { timeout: 180_000 + 5000 * numRuns },
  async () => {
    const start = await startingPoint();
    let played = 0;
    const property = (favoured) =>
      fc.asyncProperty(
        fc.commands([anyCommand(favoured)], { maxCommands: LONGEST_SEQUENCE, size: 'max' }),
        async (commands) => {
          if (SEQUENCES && ++played % 100 === 0) console.log(`Sequence ${played} of ${numRuns}`);
          let names = 0;
          const service = {
            ...(await serviceInProcess((path) => writeFileSync(path, start.file))),
            /** No name is a part of another, or of anything else in a library. */
            freshName: () => `Zq${++names}x`,
            /** The model that each backup holds, by its name. */
            backups: new Map(),
            /** The figures of the views that have been shown. */
            known: new Map(start.known),
            story: [],
          };
          try {
            const model = structuredClone(start.model);
            service.seen = await observe(service, model);
            start.known ??= new Map(service.known);
            await fc.asyncModelRun(() => ({ model, real: service }), commands);
          } catch (cause) {
            throw new Error(['After these steps:', ...service.story].join('\n  '), { cause });
          } finally {
            await service.close();
          }
        },
      );
    await fc.assert(property([]), { numRuns, seed, unbiased: true });
    for (let extra = 1; extra <= MOST_EXTRA_SEQUENCES && neverDone().length > 0; extra++)
      await fc.assert(property(neverDone()), { numRuns: 1, seed: seed + extra, unbiased: true });
    if (SEQUENCES) console.table(Object.fromEntries(timesDone));
    expect(neverDone(), 'actions never done').toEqual([]);
  },
);
