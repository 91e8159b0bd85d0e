import type { HandlersOf } from '../context';
import { sharedFile } from '../sharing/outgoing';
import { contentsOf } from '../stored-work/library-contents';

export const portfolioHandlers: HandlersOf<'portfolios'> = {
  'portfolios.read'(input, { library, quick, uploads }) {
    const source = 'text' in input ? input.text : uploads.paths([input.file])[0];
    return quick.run('matchHoldings', { source, contents: contentsOf(library) });
  },

  'portfolios.prices': (input, { quick }) => quick.run('unitPricesOf', input),

  'portfolios.convert': (input, { quick }) => quick.run('convertSums', input),

  'portfolios.share': ({ id, password }, context) => sharedFile({ portfolio: id }, password, context),
};
