import { NO_PRICING, type KnownSecurity, type PricingSettings } from '$contract/accounts/account';
import type { SecurityStatus } from '$contract/calls/accounts';
import { call } from '../../host/service';
import { refreshBooks } from '../../state/accounts.svelte';
import { library } from '../../state/library.svelte';
import { Live } from '../../state/live.svelte';
import { savedWork } from '../../state/saved-work.svelte';

/** Every instrument that the books know, and how it is priced. */
export const securities = new Live<SecurityStatus[]>();

/** Keeps them up to date for as long as the calling component is shown. */
export function followSecurities(): void {
  $effect(() => {
    void [library.datasets, savedWork.pricing.items];
    securities.request(() => call('accounts.securities', {}));
  });
}

export function currentPricing(): PricingSettings {
  return savedWork.pricing.items.at(0)?.value ?? NO_PRICING;
}

/** Gives the settings as they were. */
export async function changePricing(edit: (pricing: PricingSettings) => PricingSettings): Promise<PricingSettings> {
  const [stored, before] = [savedWork.pricing.items.at(0), currentPricing()];
  await (stored ? savedWork.pricing.change(stored.id, edit) : savedWork.pricing.saveOnly(edit(before)));
  await refreshBooks();
  return before;
}

/** Adds it if the books do not know it yet, and gives the way back. */
export async function putSecurity(security: KnownSecurity): Promise<() => Promise<unknown>> {
  const { code } = security;
  const before = await changePricing((pricing) => {
    const place = pricing.securities.findIndex((each) => each.code === code);
    const all = place < 0 ? [...pricing.securities, security] : pricing.securities.with(place, security);
    return { ...pricing, securities: all };
  });
  return () => putSecurity(before.securities.find((each) => each.code === code) ?? { code });
}

export function storedSecurity(code: string): KnownSecurity {
  return currentPricing().securities.find((each) => each.code === code) ?? { code };
}
