import { lastDayOf, type Day, type Month } from '../../contract/calendar';
import type { ManagedStrategy } from '../../contract/strategy';
import { isPresent } from '../series/monthly';
import { BASIS_POINT, monthlyCharge } from './backtest';
import { exposureLimits, type Decision } from './decisions';
import type { Step } from './timeline';

export interface MonthsAccount {
  /** As last decided before the month began. */
  exposure: number;
  /** Over cash, after borrowing and before trading costs. */
  earned: number;
  traded: number;
  /** Per unit of the base's gross exposure. */
  tradingCost: number;
}

/** Follows a position through time: it drifts with the market, and changes when a decision is carried out. */
export class ManagedAccount {
  /** The exposure after each trade, and the day at whose close it was made. */
  readonly trades: { day: Day; exposure: number }[] = [];
  private held = NaN;
  private decided = NaN;
  private nextDecision = 0;
  private orders: { decision: Decision; wait: number }[] = [];

  constructor(
    private readonly strategy: ManagedStrategy,
    private readonly decisions: readonly Decision[],
  ) {}

  /** Months must come in order. `instrument` is the excess return of what gives leverage, if anything does. */
  runMonth(month: Month, steps: readonly Step[], instrument = NaN): MonthsAccount {
    const account = { exposure: NaN, earned: NaN, traded: 0, tradingCost: 0 };
    let [today, growth, cashGrowth, interest] = [lastDayOf(month - 1), 1, 1, 0];
    this.takeDecisions(today);
    account.exposure = this.decided;
    for (const step of steps) {
      // A Friday that is a holiday decides on Thursday's close.
      if (steps.length > 1) this.takeDecisions(step.end - 1);
      this.carryOutOrders(today, account);
      today = step.end;
      const earned = this.earned(step.excess, instrument);
      if (!this.strategy.leverage) interest += Math.max(this.held - 1, 0) * step.share;
      // Kept apart from cash, so that a month of one step is exact.
      account.earned = step === steps[0] ? earned : growth * (1 + earned + step.cash) - cashGrowth * (1 + step.cash);
      growth *= 1 + earned + step.cash;
      cashGrowth *= 1 + step.cash;
      if (1 + earned + step.cash > 0) this.held *= (1 + step.excess + step.cash) / (1 + earned + step.cash);
    }
    account.earned -= interest * monthlyCharge(this.strategy.borrowSpreadBps);
    return account;
  }

  private takeDecisions(day: Day): void {
    const { band = 0, delayDays = 0, rebalanceWeeks } = this.strategy;
    const [floor, cap] = exposureLimits(this.strategy);
    if (this.orders.length === 0 && !rebalanceWeeks) this.decided = this.held;
    while (this.decisions.at(this.nextDecision) && this.decisions[this.nextDecision].day <= day) {
      const decision = this.decisions[this.nextDecision++];
      const isNear =
        band > 0 && Math.abs(decision.exposure - this.held) <= band && this.held >= floor && this.held <= cap;
      this.decided = isNear ? this.held : decision.exposure;
      // The opening position is taken at once, so that a delay does not change the months covered.
      if (!isNear) this.orders.push({ decision, wait: isPresent(this.held) ? delayDays : 0 });
    }
  }

  private carryOutOrders(day: Day, account: MonthsAccount): void {
    const { turnover, stress, costBps = 0 } = this.strategy;
    const due = this.orders.findLast(({ wait }) => wait === 0)?.decision;
    this.orders = this.orders.filter((order) => order.wait-- > 0);
    if (!due) return;
    const from = turnover === 'target' ? (this.trades.at(-1)?.exposure ?? NaN) : this.held;
    const amount = isPresent(from) ? Math.abs(due.exposure - from) : 0;
    account.traded += amount;
    account.tradingCost +=
      amount * BASIS_POINT * (stress && due.variance > stress.volatility ** 2 ? stress.costBps : costBps);
    this.held = due.exposure;
    this.trades.push({ day, exposure: due.exposure });
  }

  private earned(excess: number, instrument: number): number {
    const { leverage } = this.strategy;
    if (!leverage) return this.held * excess;
    const inInstrument = Math.max(this.held - 1, 0) / (leverage.beta - 1);
    return (Math.min(this.held, 1) - inInstrument) * excess + inInstrument * instrument;
  }
}
