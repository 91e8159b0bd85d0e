<!-- @component The firm and its month, in a few figures. -->
<script lang="ts">
  import { dateLabel } from '$contract/basics/calendar';
  import { counted } from '$contract/basics/wording';
  import { BLANK, formatValue } from '$display/format';
  import { firmFigures } from '../../state/client-list.svelte';
  import { savedWork } from '../../state/saved-work.svelte';
  import type { MonthDocument } from './month-documents.svelte';
  import type { MonthNews } from './month-news';
  import Tiles, { type Tile } from '../../components/Tiles.svelte';

  const { news, documents }: { news: MonthNews | null; documents: MonthDocument[] } = $props();
  const hasAccounts = savedWork.clientAccounts.items.length > 0;
  if (hasAccounts) firmFigures.follow();

  function firmTiles(): Tile[] {
    const { totals, currency } = firmFigures.list ?? {};
    if (!totals) return [{ label: 'Assets', figure: BLANK }];
    const { assets, paidIn, paidOut, date, leftOut, madeUp } = totals;
    const money = (amount: number): string => `${currency} ${formatValue(amount, 'count')}`;
    const without =
      leftOut.length > 0 ? `, without ${counted(leftOut.length, 'client or account', 'clients or accounts')}` : '';
    return [
      {
        label: madeUp === 'only' ? 'Assets (made up)' : 'Assets',
        figure: money(assets),
        beneath: `On ${dateLabel(date)}${without}`,
      },
      {
        label: madeUp === 'only' ? 'Net flows (made up)' : 'Net flows',
        figure: money(Math.round(paidIn) - Math.round(paidOut)),
        beneath: `During ${date.slice(0, 4)}${firmFigures.flowsCaveat && `, including ${firmFigures.flowsCaveat}`}`,
      },
    ];
  }

  const issued = $derived(documents.filter(({ status }) => status === 'Issued').length);
  const tiles: Tile[] = $derived([
    ...(hasAccounts ? firmTiles() : []),
    { label: 'Needs attention', figure: news ? String(news.urgent.flatMap(({ items }) => items).length) : BLANK },
    ...(documents.length > 0 ? [{ label: 'Documents issued', figure: `${issued} of ${documents.length}` }] : []),
  ]);
</script>

<Tiles label="The firm and its month" {tiles} />
