import { inForceOn } from '../../contract/accounts/mandate';
import { isoDay, type Day } from '../../contract/basics/calendar';
import { InputError } from '../../contract/basics/errors';
import { quoted } from '../../contract/basics/wording';
import type { DocumentProblem } from '../../contract/documents/document-check';
import type { ViewOf } from '../../contract/exhibits/view';
import { itemIn } from '../../contract/portfolios/contents';
import { isAmong } from '../../core/accounts/limits';
import { portfolioResult, realPositions } from '../../core/portfolios/holdings';
import { limitProblems } from '../../views/accounts/order-problems';
import { Oversight } from '../accounts/oversight';
import { mandateOn } from '../accounts/standing';
import { runOf, type ViewContext } from '../workspace/view-context';

/** A weight that falls by less is not sold. */
const ROUNDING = 5e-4;

/** A proposal against its client's mandate on `day`. If the client has none, the mandates of their accounts apply. */
export function proposalProblems(view: ViewOf<'portfolio'>, day: Day, context: ViewContext): DocumentProblem[] {
  const { portfolioId, current } = view;
  if (!current || portfolioId === undefined) return [];
  const { plainItems } = context.workspace.library();
  const [portfolios, clients] = [plainItems.list('portfolio'), plainItems.list('client')];
  const client = itemIn(portfolios, portfolioId)?.client;
  const currency = itemIn(clients, client)?.currency;
  if (!currency) return [];
  const oversight = new Oversight(context);
  const own = oversight.termsOf({ client });
  const accounts = plainItems.list('clientAccount').filter(({ value }) => value.client === client);
  const all = inForceOn(own, isoDay(day))?.id ? [own] : accounts.map(({ value }) => oversight.termsOf(value));
  const messages = all.flatMap((terms) => {
    try {
      const mandate = mandateOn(terms, day);
      if (!mandate) return [];
      const [run, known] = [runOf(view.study, context), oversight.known(currency)];
      const [before, after] = [portfolioResult(run, current), portfolioResult(run, view.own)];
      const held = oversight.weightsOf(realPositions(run, before), run);
      const proposed = oversight.weightsOf(realPositions(run, after, 'target'), run);
      const nameOf = (code: string): string => oversight.prices.describe(code).name;
      const lead = `The proposal breaks ${quoted(mandate.name)}`;
      const sold = [...held].filter(
        ([code, weight]) =>
          isAmong(mandate.limits.notToBeSold, code, known) && (proposed.get(code) ?? 0) < weight - ROUNDING,
      );
      return [
        ...limitProblems(lead, mandate.limits, proposed, { known, day: after.result.lastDay, nameOf }).map(
          ({ text }) => text,
        ),
        ...oversight.lapsedWords(mandate.limits),
        ...sold.map(([code]) => `${lead}: it sells ${nameOf(code)}, which is not to be sold.`),
      ];
    } catch (error) {
      if (error instanceof InputError)
        return `The proposal cannot be checked against the client's mandate. ${error.problem.message}`;
      throw error;
    }
  });
  return [...new Set(messages)].map((message) => ({
    kind: 'mandate',
    message,
    remedy: 'Change the proposal, or agree a new mandate with the client.',
    link: { to: 'portfolio', portfolio: portfolioId, tab: 'Allocation' },
    holds: true,
  }));
}
