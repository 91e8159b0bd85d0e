<!-- @component The box under every field that is typed in. It hands on its text when it is left, or on Enter. -->
<script lang="ts">
  import type { HTMLAttributes } from 'svelte/elements';
  import { Typing, type TypingRules } from '../../state/typing.svelte';

  interface Props extends TypingRules, HTMLAttributes<HTMLElement> {
    /** If left out, the box has one line. */
    rows?: number;
    wrap?: 'off';
    /** Also hands on its text after a pause of this length. With 0, it does so at every change. */
    pauseMs?: number;
  }
  const { label, value, take, isRequired, longest, rows, wrap, pauseMs, ...attributes }: Props = $props();
  const typing = new Typing(() => ({ label, value, take, isRequired, longest }));
  const refusalId = $props.id();
  let box = $state<HTMLInputElement | HTMLTextAreaElement>();
  let timer: ReturnType<typeof setTimeout> | undefined;

  function type(text: string): void {
    typing.type(text);
    clearTimeout(timer);
    if (pauseMs === 0) typing.commit();
    else if (pauseMs) timer = setTimeout(() => typing.commit(), pauseMs);
  }

  /** For a button that edits the text. */
  export function rewrite(change: (box: HTMLInputElement | HTMLTextAreaElement) => void): void {
    if (!box) return;
    change(box);
    typing.type(box.value);
    typing.commit();
  }

  export function drop(): void {
    typing.drop();
  }

  $effect(() => () => clearTimeout(timer));
  const commit = (): void => void (typing.isPending && typing.commit());
  const shared = $derived({
    'aria-label': attributes.id ? undefined : label,
    'aria-invalid': typing.refusal !== undefined,
    'aria-describedby': typing.refusal && refusalId,
    onchange: commit,
    onblur: commit,
    ...attributes,
  });
</script>

{#if rows}
  <textarea {...shared} {rows} {wrap} bind:this={box} bind:value={() => typing.text, type} {@attach typing.attach}
  ></textarea>
{:else}
  <input {...shared} bind:this={box} bind:value={() => typing.text, type} {@attach typing.attach} />
{/if}
{#if typing.refusal}<p id={refusalId} class="refusal" role="alert">{typing.refusal}</p>{/if}
