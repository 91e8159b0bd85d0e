<script lang="ts">
  import X from '@lucide/svelte/icons/x';
  import { untrack } from 'svelte';
  import { parseWith } from '$contract/basics/schema';
  import { totalWeight } from '$compose/portfolios/allocations';
  import { itemName } from '$contract/portfolios/contents';
  import { benchmarkSchema, type Benchmark } from '$contract/portfolios/saved-portfolios';
  import type { LibraryItem } from '$contract/strategies/library-item';
  import { formatBrief } from '$display/format';
  import { SCREEN_WORDS } from '$display/languages/reader';
  import { marginName, mixName, spliceName } from '$display/made-up-names';
  import { InputError } from '$contract/basics/errors';
  import { savedWork } from '../../state/saved-work.svelte';
  import { libraryContents } from '../../state/library-contents.svelte';
  import { act } from '../../state/notices.svelte';
  import { removeUnused, saveBenchmark } from '../../state/portfolios.svelte';
  import Dialog from '../../components/Dialog.svelte';
  import ChoiceField from '../../components/fields/ChoiceField.svelte';
  import LibraryPicker from '../../components/fields/LibraryPicker.svelte';
  import MonthField from '../../components/fields/MonthField.svelte';
  import NumberCell from '../../components/fields/NumberCell.svelte';
  import NumberField from '../../components/fields/NumberField.svelte';
  import IconButton from '../../components/IconButton.svelte';
  import TextField from '../../components/fields/TextField.svelte';

  interface Props {
    /** Without one, it adds a benchmark. */
    id?: number;
    onchange: (item: LibraryItem | undefined) => unknown;
    onclose: () => void;
  }
  interface Part {
    item?: LibraryItem;
    weight: number;
    until?: string;
  }
  const { id, onchange, onclose }: Props = $props();
  const known = savedWork.benchmarks.find(untrack(() => id));
  const own = known?.rule;
  let type = $state(own?.type ?? 'blend');
  let name = $state(known?.name ?? '');
  let isDeleting = $state(false);
  let margin = $state(own?.type === 'series' && own.plusBps ? own.plusBps / 1e4 : undefined);
  let rebalanceMonths = $state(own?.type === 'blend' ? own.rebalanceMonths : 1);
  const parts = $state<Part[]>(
    !own
      ? [{ weight: 0.6 }, { weight: 0.4 }]
      : own.type === 'series'
        ? [{ item: own.item, weight: 1 }]
        : own.parts.map((part) => ({ weight: 0, ...part })),
  );

  const filled = $derived(
    parts.slice(0, type === 'series' ? 1 : undefined).flatMap(({ item, ...rest }) => (item ? { item, ...rest } : [])),
  );
  const rest = $derived(Number((1 - totalWeight(filled)).toFixed(6)));
  const nameOf = (item: LibraryItem): string => itemName(libraryContents(), item) ?? '';
  const suggested = $derived.by(() => {
    if (filled.length === 0) return '';
    const names = filled.map(({ item }) => nameOf(item));
    if (type === 'splice') return spliceName(SCREEN_WORDS, names);
    if (type === 'series') return marginName(SCREEN_WORDS, names[0], margin);
    return mixName(
      SCREEN_WORDS,
      filled.map(({ weight }, place) => [names[place], weight]),
    );
  });
  const hasMonths = $derived(
    filled.slice(0, -1).every(({ until }, place) => until && until > (filled[place - 1]?.until ?? '')),
  );

  function requireWhole(): void {
    const fewest = type === 'splice' ? 2 : 1;
    if (filled.length < fewest)
      throw new InputError(
        'A part is missing.',
        `Choose a series for Part ${parts.findIndex(({ item }) => !item) + 1 || fewest}.`,
      );
    if (type === 'splice' && !hasMonths)
      throw new InputError('The parts are not in order of time.', 'Give each part but the last its last month.');
    if (type === 'blend' && !(rest >= 0 && rest < 1))
      throw new InputError(
        `The parts add up to ${formatBrief(1 - rest, 'percent')}.`,
        'They must come to more than 0%, and at most 100%.',
      );
  }

  function setMargin(typed: number | undefined): void {
    if (Math.abs(typed ?? 0) > 1) throw new InputError('The margin must be from −100% to 100%.', 'Type one such as 3.');
    margin = typed;
  }

  function ruleOf(): Benchmark['rule'] {
    if (type === 'series')
      return { type, item: filled[0].item, plusBps: margin ? Number((margin * 1e4).toFixed(4)) : undefined };
    if (type === 'blend') return { type, rebalanceMonths, parts: filled.map(({ item, weight }) => ({ item, weight })) };
    return {
      type,
      parts: filled.map(({ item, until }, place) => ({ item, until: place < filled.length - 1 ? until : undefined })),
    };
  }

  async function save(): Promise<void> {
    requireWhole();
    const [value, tell, stored] = [{ name: name.trim() || suggested.slice(0, 200), rule: ruleOf() }, onchange, id];
    tell({ benchmark: await saveBenchmark(parseWith(benchmarkSchema, value, 'Nothing was changed.'), stored) });
  }

  async function remove(stored: number): Promise<void> {
    await removeUnused('benchmark', stored, name, () => onchange(undefined));
    onclose();
  }
</script>

<Dialog title={id ? 'Benchmark' : 'New benchmark'} action="Save the benchmark" onconfirm={save} {onclose}>
  <ChoiceField
    label="It is"
    options={[
      ['blend', 'A blend, such as 60/40'],
      ['series', 'One series, or cash or inflation plus a margin'],
      ['splice', 'One series, and later another'],
    ]}
    bind:value={type}
  />
  {#each parts.slice(0, type === 'series' ? 1 : undefined) as part, place (part)}
    <div class="row part">
      <div class="grow">
        <LibraryPicker
          label="Part {place + 1}"
          kinds={['prices', 'returns', 'yield']}
          item={part.item}
          offers={(item) => !('benchmark' in item && item.benchmark === id)}
          onchoose={(item) => (part.item = item)}
        />
      </div>
      {#if type === 'blend'}
        <NumberCell
          label="Weight of part {place + 1}"
          unit="percent"
          value={part.weight}
          onchange={(weight) => (part.weight = weight)}
        /><span class="unit">%</span>
      {:else if type === 'splice'}
        <div class="until">
          {#if place < parts.length - 1}<MonthField
              label="Part {place + 1} until"
              blank="2015-12"
              bind:value={part.until}
            />{/if}
        </div>
      {/if}
      {#if type !== 'series'}<IconButton
          label="Remove part {place + 1}"
          icon={X}
          disabled={parts.length < 2}
          onclick={() => parts.splice(place, 1)}
        />{/if}
    </div>
  {/each}
  {#if type === 'series'}
    <NumberField
      label="Plus a margin of"
      hint="Choose a cash rate or a price index above, for cash or inflation plus a margin."
      unit="% a year"
      blank="None"
      bind:value={() => margin, setMargin}
    />
  {:else}
    <div class="row">
      <button type="button" onclick={() => parts.push({ weight: Math.max(0, 1 - totalWeight(parts)) })}>
        Add a part
      </button>
      {#if type === 'splice' && !hasMonths}
        <span class="muted">Give each part but the last its last month, in order.</span>
      {:else if type === 'blend' && filled.length > 0 && rest !== 0}
        <span class="muted">
          {rest > 0
            ? `The other ${formatBrief(rest, 'percent')} is cash.`
            : `The parts add up to ${formatBrief(1 - rest, 'percent')}.`}
        </span>
      {/if}
    </div>
  {/if}
  <div class={type === 'blend' ? 'pair' : 'stack'}>
    <TextField label="Benchmark's name" placeholder={suggested} value={name} onchange={(text) => (name = text)} />
    {#if type === 'blend'}
      <ChoiceField
        label="Reset to its weights"
        options={[
          [1, 'Monthly'],
          [3, 'Quarterly'],
          [12, 'Yearly'],
        ]}
        bind:value={rebalanceMonths}
      />
    {/if}
  </div>
  <div class="row">
    <p class="muted grow">It is offered in every portfolio, study and universe, and all that use it follow a change.</p>
    {#if id && !isDeleting}<button type="button" class="quiet" onclick={() => (isDeleting = true)}>
        Delete it
      </button>{/if}
  </div>
  {#if id && isDeleting}
    <div class="row">
      <p class="refusal grow" role="alert">
        This portfolio is measured against it, and would be left with no benchmark.
      </p>
      <button type="button" onclick={() => act(() => remove(id))}>Delete it anyway</button>
    </div>
  {/if}
</Dialog>

<style>
  .part {
    align-items: end;
    --cell-width: 68px;
  }

  .unit {
    line-height: 28px;
  }

  .until {
    width: 88px;
  }
</style>
