import type { BooksPlan, PlannedAccount } from '../../compute/accounts/plan-import';
import { NO_PRICING, accountSchema, pricingSchema, type Account } from '../../contract/accounts/account';
import { InputError } from '../../contract/basics/errors';
import { parseWith } from '../../contract/basics/schema';
import { BIN_STATES } from '../../store/library/items';
import type { Library } from '../../store/library/library';

const REMEDY = 'Correct it. Nothing was stored.';

/** Stores all of a plan or none of it, and gives its batch. `newAccount` may store a client for the account that it gives. */
export function storeImport(
  library: Library,
  plan: BooksPlan,
  newAccount: (planned: PlannedAccount) => Account,
): { batch: number; accounts: number[] } {
  return library.transaction(() => {
    const pricing = library.plainItems.list('pricing').at(0);
    const isErased = ({ id }: PlannedAccount): boolean =>
      id !== null && !library.items.find({ kind: 'clientAccount', id });
    if (
      library.bookings.stamp() !== plan.basedOn.bookings ||
      JSON.stringify(pricing?.value ?? NO_PRICING) !== plan.basedOn.pricing ||
      plan.accounts.some(isErased)
    )
      throw new InputError('The accounts changed in the meantime.', 'Nothing was stored. Import the files again.');
    library.plainItems.save('pricing', parseWith(pricingSchema, plan.pricing, REMEDY), pricing?.id);
    const accounts = plan.accounts.map((planned) => {
      const id =
        planned.id ?? library.plainItems.save('clientAccount', parseWith(accountSchema, newAccount(planned), REMEDY));
      // One that went to the bin with its client stays there, and is up to date when the client comes back.
      if (planned.isInBin && !library.items.find({ kind: 'clientAccount', id })?.isWithOwner)
        library.items.setBinState({ kind: 'clientAccount', id }, BIN_STATES.out);
      return id;
    });
    const bookings = plan.accounts.flatMap((planned, place) =>
      planned.bookings.map((each) => ({ ...each, account: accounts[place] })),
    );
    return { batch: library.bookings.add(bookings), accounts };
  });
}
