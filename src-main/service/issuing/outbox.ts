import { setImmediate } from 'node:timers/promises';
import { InputError, messageOf } from '../../contract/basics/errors';
import type { Library } from '../../store/library/library';
import { archive, type Approval, type Draft } from './issuing';

type Waiting = [Draft, Approval][];

const BATCHES_KEPT = 4;
const BYTES_IN_A_LOT = 2_000_000;

function noLongerWaiting(): InputError {
  return new InputError('Those documents are no longer waiting to be archived.', 'Export them again.');
}

function partlyArchived(count: number, of: number, cause: unknown): InputError {
  return new InputError(
    `The documents were saved, but only ${count} of ${of} were archived: ${messageOf(cause).replace(/\.$/, '')}.`,
    'Put that right, and issue those again that the archive does not list.',
  );
}

function inLots(documents: Waiting): Iterable<Waiting> {
  let bytes = 0;
  return Map.groupBy(documents, ([{ file }]) => Math.floor((bytes += file.length) / BYTES_IN_A_LOT)).values();
}

/** Documents that are being saved. That may yet be cancelled or fail, so they are archived only once they are saved. */
export class Outbox {
  private readonly waiting = new Map<number, Waiting>();
  private lastTicket = 0;
  private clearings = 0;

  add(documents: Waiting): number {
    this.waiting.set(++this.lastTicket, documents);
    for (const ticket of [...this.waiting.keys()].slice(0, -BATCHES_KEPT)) this.waiting.delete(ticket);
    return this.lastTicket;
  }

  /** Stops any that are being archived too. */
  clear(): void {
    this.waiting.clear();
    this.clearings++;
  }

  /** Archives a few at a time, and each batch in two steps, so that other calls get their turn. */
  async settle(ticket: number, isSaved: boolean, library: Library): Promise<void> {
    const documents = this.waiting.get(ticket);
    this.waiting.delete(ticket);
    if (!documents) throw noLongerWaiting();
    if (!isSaved) return;
    const { clearings } = this;
    let archived = 0;
    try {
      for (const lot of inLots(documents)) {
        await setImmediate();
        if (this.clearings !== clearings) throw noLongerWaiting();
        const finish = library.storingInTwoSteps(() => lot.forEach((each) => archive(library, ...each)));
        archived += lot.length;
        await setImmediate();
        finish();
      }
    } catch (error) {
      throw archived > 0 ? partlyArchived(archived, documents.length, error) : error;
    }
  }
}
