import { lastDayOf, monthOfDay, type Day, type Month } from '../../../contract/basics/calendar';
import type { ManagedStrategy } from '../../../contract/strategies/strategy';
import type { MonthlySeries } from '../../series/monthly';
import { isPresent } from '../../stats/basics/missing';
import { BASIS_POINT, monthlyCharge } from '../accounting/backtest';
import { exposureLimits, type Decisions } from './decisions';
import type { Step } from './timeline';

/** The settings with their defaults filled in. One shape for every strategy keeps the loop over months fast. */
interface Terms {
  floor: number;
  cap: number;
  band: number;
  delayDays: number;
  isWeekly: boolean;
  isTurnoverOnTargets: boolean;
  costBps: number;
  stressVariance: number;
  stressCostBps: number;
  borrowCharge: number;
  /** The beta of the instrument that gives leverage; NaN if the leverage is borrowed. */
  instrumentBeta: number;
}

function termsOf(strategy: ManagedStrategy): Terms {
  const { band = 0, delayDays = 0, costBps = 0, stress, leverage } = strategy;
  const [floor, cap] = exposureLimits(strategy);
  return {
    floor,
    cap,
    band,
    delayDays,
    isWeekly: Boolean(strategy.rebalanceWeeks),
    isTurnoverOnTargets: strategy.turnover === 'target',
    costBps,
    stressVariance: stress ? stress.volatility ** 2 : Infinity,
    stressCostBps: stress?.costBps ?? costBps,
    borrowCharge: leverage ? 0 : monthlyCharge(strategy.borrowSpreadBps),
    instrumentBeta: leverage?.beta ?? NaN,
  };
}

/** Follows a position through time: it drifts with the market, and changes when a decision is carried out. */
export class ManagedBacktest {
  /** As last decided before each month began. */
  readonly exposure: MonthlySeries;
  /** Over cash, after borrowing and before trading costs. */
  readonly earned: MonthlySeries;
  readonly traded: MonthlySeries;
  /** Per unit of the base's gross exposure. */
  readonly tradingCosts: MonthlySeries;
  /** The day at whose close each trade was made, and the exposure after it. */
  readonly tradeDays: Day[] = [];
  readonly tradeExposures: number[] = [];

  /** The exposure after each decision. It is unchanged where the wanted change lay within the band. */
  readonly decidedExposures: number[] = [];

  private readonly terms: Terms;
  /** The step at which each decision is to be carried out; −1 for one that changes nothing. */
  private readonly dueAt: Int32Array;
  private held = NaN;
  private decided = NaN;
  private stepCount = 0;
  private nextDecision = 0;
  private nextOrder = 0;
  private openOrders = 0;

  constructor(
    strategy: ManagedStrategy,
    private readonly decisions: Decisions,
    last: Month,
  ) {
    const start = decisions.days.length > 0 ? monthOfDay(decisions.days[0]) + 1 : last + 1;
    const blank = (): MonthlySeries => ({ start, values: new Float64Array(Math.max(0, last - start + 1)) });
    [this.exposure, this.earned, this.traded, this.tradingCosts] = [blank(), blank(), blank(), blank()];
    this.terms = termsOf(strategy);
    this.dueAt = new Int32Array(decisions.days.length);
  }

  /** Months must come in order. `instrument` is the excess return of what gives leverage, if anything does. */
  runMonth(month: Month, steps: readonly Step[], instrument: number): void {
    const index = month - this.exposure.start;
    let today = lastDayOf(month - 1);
    let growth = 1;
    let cashGrowth = 1;
    let interest = 0;
    let sinceStart = NaN;
    this.takeDecisions(today);
    this.exposure.values[index] = this.decided;
    for (let place = 0; place < steps.length; place++) {
      const { end, share, excess, cash } = steps[place];
      // A Friday that is a holiday decides on Thursday's close.
      if (steps.length > 1) this.takeDecisions(end - 1);
      this.carryOutOrders(today, index);
      today = end;
      const earned = this.earnedOn(excess, instrument);
      interest += Math.max(this.held - 1, 0) * share;
      // Kept apart from cash, so that a month of one step is exact.
      sinceStart = place === 0 ? earned : growth * (1 + earned + cash) - cashGrowth * (1 + cash);
      growth *= 1 + earned + cash;
      cashGrowth *= 1 + cash;
      if (1 + earned + cash > 0) this.held *= (1 + excess + cash) / (1 + earned + cash);
    }
    this.earned.values[index] = sinceStart - interest * this.terms.borrowCharge;
  }

  private takeDecisions(day: Day): void {
    const { band, delayDays, isWeekly, floor, cap } = this.terms;
    const { days, exposures } = this.decisions;
    if (this.openOrders === 0 && !isWeekly) this.decided = this.held;
    for (; this.nextDecision < days.length && days[this.nextDecision] <= day; this.nextDecision++) {
      const wanted = exposures[this.nextDecision];
      const isNear = band > 0 && Math.abs(wanted - this.held) <= band && this.held >= floor && this.held <= cap;
      this.decided = isNear ? this.held : wanted;
      this.decidedExposures.push(this.decided);
      // The opening position is taken at once, so that a delay does not change the months covered.
      this.dueAt[this.nextDecision] = isNear ? -1 : this.stepCount + (isPresent(this.held) ? delayDays : 0);
      if (!isNear) this.openOrders++;
    }
  }

  /** If several orders fall due together, the latest one is used. */
  private carryOutOrders(day: Day, index: number): void {
    let due = -1;
    for (; this.nextOrder < this.nextDecision && this.dueAt[this.nextOrder] <= this.stepCount; this.nextOrder++) {
      if (this.dueAt[this.nextOrder] < 0) continue;
      due = this.nextOrder;
      this.openOrders--;
    }
    this.stepCount++;
    if (due < 0) return;
    const { isTurnoverOnTargets, stressVariance, stressCostBps, costBps } = this.terms;
    const wanted = this.decisions.exposures[due];
    const from = isTurnoverOnTargets ? (this.tradeExposures.at(-1) ?? NaN) : this.held;
    const amount = isPresent(from) ? Math.abs(wanted - from) : 0;
    this.traded.values[index] += amount;
    this.tradingCosts.values[index] +=
      amount * BASIS_POINT * (this.decisions.variances[due] > stressVariance ? stressCostBps : costBps);
    this.held = wanted;
    this.tradeDays.push(day);
    this.tradeExposures.push(wanted);
  }

  private earnedOn(excess: number, instrument: number): number {
    const { instrumentBeta } = this.terms;
    if (!isPresent(instrumentBeta)) return this.held * excess;
    const inInstrument = Math.max(this.held - 1, 0) / (instrumentBeta - 1);
    return (Math.min(this.held, 1) - inInstrument) * excess + inInstrument * instrument;
  }
}
