<!-- @component A box to type in, with the choices that fit beneath it. It shows the chosen one while it is not in use. -->
<script lang="ts">
  import { searchChoices } from '$compose/portfolios/choices';
  import { act } from '../../state/notices.svelte';
  import type { SearchOption } from './search-option';

  interface Props {
    id?: string;
    /** For a box that has no visible label. */
    label?: string;
    chosen?: { name: string; source: string };
    placeholder?: string;
    /** What to say when no choice fits. */
    nothing?: string;
    /** Asked for only while the list is open, since a library may hold thousands. */
    options: () => SearchOption[];
  }
  const { id, label, chosen, placeholder = 'Type a name, ISIN or ticker', nothing, options }: Props = $props();
  const MOST_SHOWN = 60;
  const listId = $props.id();
  let input: HTMLInputElement;
  /** Null while the list is closed. */
  let typed = $state<string | null>(null);
  let active = $state(0);
  const isOpen = $derived(typed !== null);
  const all = $derived(isOpen ? options() : []);
  const found = $derived(searchChoices(all, typed ?? ''));
  const shown = $derived(found.slice(0, MOST_SHOWN));

  function search(text: string): void {
    [typed, active] = [text, 0];
  }

  function close(): void {
    typed = null;
    input.value = chosen?.name ?? '';
  }

  function choose(option: SearchOption | undefined): void {
    close();
    if (option) void act(option.choose);
  }

  function onkeydown(event: KeyboardEvent): void {
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    if (step && !isOpen) search('');
    else if (step) active = (active + step + shown.length) % Math.max(1, shown.length);
    else if (event.key === 'Enter' && isOpen) choose(shown.at(active));
    else if (event.key === 'Escape' && isOpen) close();
    else return;
    event.preventDefault();
  }

  /** In the top layer, so that no pane or dialog cuts it off. */
  function place(list: HTMLElement): void {
    const { left, top, bottom, width } = input.getBoundingClientRect();
    const isBelow = innerHeight - bottom > Math.min(240, top);
    const breadth = Math.min(Math.max(width, 340), innerWidth - 16);
    Object.assign(list.style, {
      left: `${Math.min(left, innerWidth - breadth - 8)}px`,
      width: `${breadth}px`,
      top: isBelow ? `${bottom + 2}px` : 'auto',
      bottom: isBelow ? 'auto' : `${innerHeight - top + 2}px`,
      maxHeight: `${Math.min(340, (isBelow ? innerHeight - bottom : top) - 12)}px`,
    });
    list.showPopover();
  }
</script>

<input
  {id}
  role="combobox"
  autocomplete="off"
  spellcheck="false"
  aria-label={label}
  aria-autocomplete="list"
  aria-expanded={isOpen}
  aria-controls={isOpen ? listId : undefined}
  aria-activedescendant={isOpen && shown.length > 0 ? `${listId}-${active}` : undefined}
  title={chosen && `${chosen.name} (${chosen.source})`}
  {placeholder}
  value={chosen?.name ?? ''}
  bind:this={input}
  onfocus={() => input.select()}
  onclick={() => isOpen || (input.select(), search(''))}
  oninput={() => search(input.value)}
  onblur={close}
  {onkeydown}
/>
{#if isOpen}
  <!-- The box keeps the focus, and so does the keyboard's work. -->
  <div
    id={listId}
    class="card"
    role="listbox"
    aria-label="Choices"
    tabindex="-1"
    popover="manual"
    {@attach place}
    onmousedown={(event) => event.preventDefault()}
  >
    {#each shown as option, index (option)}
      <!-- svelte-ignore a11y_click_events_have_key_events -->
      <div
        id="{listId}-{index}"
        class="row"
        role="option"
        tabindex="-1"
        aria-selected={index === active}
        onclick={() => choose(option)}
        {@attach (element) => void (index === active && element.scrollIntoView({ block: 'nearest' }))}
      >
        <span class="grow">{option.name}</span>
        <span class="muted clipped">{[...option.codes.slice(0, 1), option.source].join(' · ')}</span>
      </div>
    {:else}
      <p class="muted">{nothing ?? 'Nothing in the library has that name. Import its prices under Data.'}</p>
    {/each}
    {#if found.length > shown.length}<p class="muted">
        {(found.length - shown.length).toLocaleString('en-US')} more. Keep typing.
      </p>{/if}
  </div>
{/if}

<style>
  input {
    width: 100%;
    text-overflow: ellipsis;
  }

  [role='listbox'] {
    margin: 0;
    padding: 4px;
    border-color: var(--edge);
    box-shadow: 0 6px 20px #0003;
    color: inherit;
  }

  [role='option'],
  p {
    padding: 5px 8px;
    border-radius: 4px;
    overflow-wrap: anywhere;
  }

  [role='option'] {
    cursor: pointer;
  }

  [role='option']:hover {
    background: var(--wash);
  }

  [role='option'][aria-selected='true'] {
    background: var(--chosen);
  }

  .clipped {
    max-width: 50%;
  }
</style>
