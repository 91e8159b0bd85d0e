import type { Language } from '../../../contract/basics/languages';
import { ACCOUNT_REVIEW_PHRASES } from './account-review';
import { ACCOUNT_PHRASES } from './accounts';
import { DECISION_PHRASES } from './decision';
import { DESIGN_PHRASES } from './design';
import { FIRM_PHRASES } from './firm';
import { MANDATE_PHRASES } from './mandates';
import { ATTRIBUTION_PHRASES } from './attribution';
import { FUND_PAGE_PHRASES } from './fund-page';
import { FUND_PHRASES } from './funds';
import { HOLDING_LESS_PHRASES } from './holding-less';
import { NAME_PHRASES } from './names';
import { PORTFOLIO_PHRASES } from './portfolios';
import { SIDE_BY_SIDE_PHRASES } from './side-by-side';
import { SKILL_PHRASES } from './skill-or-luck';
import { STRATEGY_PHRASES } from './strategies';
import { WORKING_PHRASES } from './working';

const ALL = {
  ...PORTFOLIO_PHRASES,
  ...STRATEGY_PHRASES,
  ...HOLDING_LESS_PHRASES,
  ...ACCOUNT_PHRASES,
  ...ACCOUNT_REVIEW_PHRASES,
  ...WORKING_PHRASES,
  ...ATTRIBUTION_PHRASES,
  ...FIRM_PHRASES,
  ...SIDE_BY_SIDE_PHRASES,
  ...FUND_PHRASES,
  ...FUND_PAGE_PHRASES,
  ...SKILL_PHRASES,
  ...NAME_PHRASES,
  ...MANDATE_PHRASES,
  ...DESIGN_PHRASES,
  ...DECISION_PHRASES,
};
const PLACES: Record<Language, number> = { en: 0, de: 1, fr: 2, nb: 3 };

export function subjectPhrases(language: Language): Record<keyof typeof ALL, string> {
  const entries = Object.entries(ALL).map(([key, phrases]) => [key, phrases[PLACES[language]]]);
  return Object.fromEntries(entries) as Record<keyof typeof ALL, string>;
}
