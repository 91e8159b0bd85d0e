import type { ClientList } from '$contract/accounts/client-list';
import { attempt, type Problem } from '$contract/basics/errors';
import { counted } from '$contract/basics/wording';
import { call } from '../host/service';
import { followBooks } from './accounts.svelte';

const FIRST_ANSWER_MS = 100;
const LATER_ANSWERS_MS = 700;

/** The figures of all accounts. A large firm's arrive in several answers, the first rows first. */
class FirmFigures {
  list = $state.raw<ClientList | null>(null);
  problem = $state.raw<Problem | null>(null);
  isBusy = $state(false);
  /** The currency that the user has chosen for the totals. */
  currency = $state<string>();
  private turn = 0;

  /** Where this year's flows count what accounts already held when their books began, this says so. */
  get flowsCaveat(): string {
    const year = this.list?.totals?.date.slice(0, 4);
    const { length } = Object.values(this.list?.accounts ?? {}).filter(
      ({ openingPositionsOn }) => year && openingPositionsOn?.startsWith(year),
    );
    return length > 0 ? `the opening positions of ${counted(length, 'account')}` : '';
  }

  /** Keeps them up to date for as long as the calling component is shown. */
  follow(): void {
    $effect(() => {
      followBooks();
      void this.read(++this.turn, this.currency);
      return () => {
        this.turn++;
        this.isBusy = false;
      };
    });
  }

  private async read(turn: number, currency: string | undefined): Promise<void> {
    this.isBusy = true;
    // Changes that come together are asked about once.
    await Promise.resolve();
    for (
      let withinMs = FIRST_ANSWER_MS;
      turn === this.turn && this.isBusy;
      withinMs = Math.min(2 * withinMs, LATER_ANSWERS_MS)
    ) {
      const outcome = await attempt(() => call('accounts.list', { currency, withinMs }));
      if (turn !== this.turn) return;
      // Stopping a month end stops this too, since the two share a process.
      if (!outcome.ok && outcome.problem.kind === 'cancelled') continue;
      [this.list, this.problem] = outcome.ok ? [outcome.value, null] : [null, outcome.problem];
      this.isBusy = outcome.ok && outcome.value.pending > 0;
    }
  }
}

export const firmFigures = new FirmFigures();
