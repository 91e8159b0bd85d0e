// Adds up the firm's accounts one at a time, so that no more than one client's days are in memory.
import { GAIN_LINES, type Bridge } from '../../contract/accounts/figures';
import { firstDayOf, lastDayOf, monthOfDay, type Month } from '../../contract/basics/calendar';
import { amountOn, type DailyBooks } from '../../core/accounts/daily-books';
import { bridgeOf, totalIn, valueOn, type Period } from '../../core/accounts/performance';
import { range } from '../../core/stats/basics/range';
import type { FirmHolding, ShownFirm } from '../../views/accounts/firm/shown-firm';
import type { Valued } from '../../views/accounts/valued';

const LINES = ['opening', 'paidIn', 'paidOut', ...GAIN_LINES, 'closing'] as const;

export class FirmSums {
  private readonly bridge = Object.fromEntries(LINES.map((line) => [line, 0])) as Bridge;
  private readonly months = new Map<Month, { value: number; net: number }>();
  private readonly holdings = new Map<string, FirmHolding>();

  constructor(private readonly period: Period) {}

  /** A client's accounts as one, so that a transfer between them is no flow. */
  addFlows(daily: DailyBooks): void {
    const own = bridgeOf(daily, this.period);
    for (const line of LINES) this.bridge[line] += own[line];
    for (const month of range(monthOfDay(daily.start + 1), monthOfDay(daily.end))) {
      const [days, known] = [{ from: firstDayOf(month), to: lastDayOf(month) }, this.months.get(month)];
      this.months.set(month, {
        value: (known?.value ?? 0) + valueOn(daily, days.to),
        net: (known?.net ?? 0) + totalIn(daily, daily.paidIn, days) - totalIn(daily, daily.paidOut, days),
      });
    }
  }

  addHoldings({ daily, market }: Valued): void {
    const { start, end } = daily;
    for (const { instrument, pricing, value } of daily.holdings)
      if (pricing) this.addHeld(instrument, pricing.currency, value[end - start]);
    for (const [currency, steps] of daily.cash)
      this.addHeld(null, currency, amountOn(steps, end) * market.rates(currency, daily.currency).on(end));
  }

  totals(): Pick<ShownFirm, 'bridge' | 'history' | 'holdings'> {
    return {
      bridge: this.bridge,
      history: Array.from(this.months, ([month, own]) => ({ month, ...own })).sort((a, b) => a.month - b.month),
      holdings: [...this.holdings.values()].sort((a, b) => b.value - a.value),
    };
  }

  private addHeld(instrument: string | null, currency: string, value: number): void {
    if (value === 0) return;
    const key = JSON.stringify([instrument, currency]);
    const known = this.holdings.get(key) ?? { instrument, currency, value: 0, accounts: 0 };
    this.holdings.set(key, { ...known, value: known.value + value, accounts: known.accounts + 1 });
  }
}
