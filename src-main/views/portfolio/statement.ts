import type { Exhibit } from '../../contract/exhibits/exhibit';
import type { ShownPortfolios } from './shown-portfolios';

export function statementExhibits(_: ShownPortfolios): Exhibit[] {
  return [];
}
