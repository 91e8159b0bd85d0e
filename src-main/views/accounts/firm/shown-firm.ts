import type { Break, Bridge } from '../../../contract/accounts/figures';
import type { CompositeOwner } from '../../../contract/accounts/firm';
import type { Month } from '../../../contract/basics/calendar';
import type { DocumentProblem } from '../../../contract/documents/document-check';
import type { MemberMonth } from '../../../core/accounts/composite';
import type { Period } from '../../../core/accounts/performance';
import type { AccountBenchmark } from '../shown-account';
import type { Standing } from '../standing';
import type { AccountBooks, Valued } from '../valued';

export interface Member {
  name: string;
  /** The months in which it was a member. */
  months: MemberMonth[];
  /** At the end of the period. */
  value: number;
}

export interface ShownComposite {
  of: CompositeOwner;
  name: string;
  members: Member[];
  /** Its latest unbroken run of months. Empty if it has never had a member. */
  record: { month: Month; value: number }[];
  benchmark?: AccountBenchmark;
  /** Hypothetical. It stands beside the record, and never fills in for it. */
  model?: AccountBenchmark;
}

/** What is held across all accounts at the end of the period. */
export interface FirmHolding {
  /** Null for cash. */
  instrument: string | null;
  currency: string;
  value: number;
  accounts: number;
}

/** The firm's accounts over a period, in one currency. Each of the firm's exhibits is made from this. */
export interface ShownFirm {
  currency: string;
  period: Period;
  accounts: AccountBooks[];
  /** Those that have money at the end. */
  open: { clients: number; accounts: number };
  /** A transfer between one client's accounts is no flow. */
  bridge: Bridge;
  /** Each month's closing value and net flow, from the first month with money. */
  history: { month: Month; value: number; net: number }[];
  composites: ShownComposite[];
  holdings: FirmHolding[];
  describe: Valued['market']['describe'];
  /** Of the open accounts that have a mandate. */
  standings: { account: string; standing: Standing }[];
  breaks: { account: string; found: Break }[];
  /** Open accounts with no positions from the custodian at the period's end. */
  unchecked: number;
  /** The accounts that cannot be valued. */
  leftOut: string[];
  problems: DocumentProblem[];
  /** The ids of the datasets that its figures come from, and the names of those that are made up. */
  datasets: number[];
  simulated: string[];
}
