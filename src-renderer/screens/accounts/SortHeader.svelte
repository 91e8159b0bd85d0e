<script lang="ts" module>
  export interface Order {
    by: string;
    sign: number;
  }

  const COLLATOR = new Intl.Collator('en', { numeric: true });

  /** Blanks go last, whichever way the rest is sorted. */
  export function sortedBy<Row>(
    rows: readonly Row[],
    keyOf: (row: Row) => string | number | null | undefined,
    sign: number,
  ): Row[] {
    const keyed = rows.map((row) => ({ row, key: keyOf(row) ?? '' }));
    keyed.sort(({ key: a }, { key: b }) => {
      if (a === '' || b === '') return Number(a === '') - Number(b === '');
      return sign * (typeof a === 'number' ? a - Number(b) : COLLATOR.compare(a, String(b)));
    });
    return keyed.map(({ row }) => row);
  }
</script>

<script lang="ts">
  interface Props {
    label: string;
    hint?: string;
    /** It is set to the right, and the largest come first. */
    isNumber?: boolean;
    /** In digits. Only the rows in view are drawn, so a column would otherwise change its width as they go by. */
    width?: number;
    order: Order;
  }
  let { label, hint, isNumber, width, order = $bindable() }: Props = $props();
  const sign = $derived(order.by === label ? order.sign : 0);
</script>

<th
  scope="col"
  class:number={isNumber}
  style:width={width && `${width}ch`}
  aria-sort={sign === 0 ? undefined : sign > 0 ? 'ascending' : 'descending'}
>
  <button class="quiet" title={hint} onclick={() => (order = { by: label, sign: -sign || (isNumber ? -1 : 1) })}>
    {label}{['\u00a0↓', '', '\u00a0↑'][sign + 1]}
  </button>
</th>

<style>
  th > button {
    padding: 0;
    border: 0;
    color: inherit;
    white-space: nowrap;
  }
</style>
