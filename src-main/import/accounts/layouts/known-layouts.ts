import type { BooksMapping } from '../../../contract/accounts/mapping';
import { DEGIRO } from './degiro';
import { FIDELITY } from './fidelity';
import { INTERACTIVE_BROKERS } from './interactive-brokers';
import { NORDNET } from './nordnet';
import { OWN_POSITIONS, OWN_TRANSACTIONS } from './own';
import { PORTFOLIO_PERFORMANCE } from './portfolio-performance';
import { SCHWAB } from './schwab';
import { TRADING_212 } from './trading-212';
import { VANGUARD } from './vanguard';

/** The first whose headings a file has is taken. */
export const KNOWN_LAYOUTS: readonly BooksMapping[] = [
  OWN_TRANSACTIONS,
  ...INTERACTIVE_BROKERS,
  ...SCHWAB,
  ...FIDELITY,
  ...VANGUARD,
  ...DEGIRO,
  ...NORDNET,
  ...TRADING_212,
  ...PORTFOLIO_PERFORMANCE,
  OWN_POSITIONS,
];
