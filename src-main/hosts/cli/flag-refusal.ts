import type { Command } from 'commander';
import { problemOf, type Problem } from '../../contract/basics/errors';
import type { Path } from '../../contract/basics/refusals/locate';
import { Refusal, writtenMessage } from '../../contract/basics/refusals/refusal';
import { capitalised } from '../../contract/basics/wording';

/** The keys whose flags go by another word. */
const FLAGS_OF_KEYS = new Map([
  ['marked', 'mark'],
  ['groupBy', 'group'],
]);

/** The flag that sets the field at `path`, or a thing that holds it: `rates.base` is --rates-base, and `roles[0].column` --role. */
function flagFor(command: Command, path: Path): string {
  const keys = path.filter((key) => typeof key === 'string');
  const names = keys.flatMap((key, depth) => [
    key + capitalised(keys.at(depth + 1) ?? ''),
    FLAGS_OF_KEYS.get(key) ?? key,
    key.replace(/s$/, ''),
  ]);
  const options = names.flatMap((name) => command.options.filter((each) => each.attributeName() === name));
  return options.at(0)?.long ?? '';
}

/** A refused value that is not from a file came by a flag, so the message names that. */
export function problemOfCommand(error: unknown, command: Command | undefined): Problem {
  if (!(error instanceof Refusal && command)) return problemOf(error);
  return { ...error.problem, message: writtenMessage(error.faults, (path) => flagFor(command, path)) };
}
