<script lang="ts">
  import type { FilePreview } from '$contract/accounts/books-import';
  import { counted } from '$contract/basics/wording';

  const { files, place, onchoose }: { files: FilePreview[]; place: number; onchoose: (place: number) => void } =
    $props();

  function contentsOf({ transactions, holdings }: FilePreview): string {
    return [transactions > 0 && counted(transactions, 'transaction'), holdings > 0 && counted(holdings, 'position')]
      .filter(Boolean)
      .join(', ');
  }

  function warningOf({ problem, need, unnamed, checks }: FilePreview): string | undefined {
    if (need ?? unnamed?.account === null) return 'Needs an answer';
    if (problem) return 'Cannot be read';
    return checks.some(({ agrees }) => !agrees) ? 'Disagrees with itself' : undefined;
  }
</script>

<ul aria-label="The custodian’s files">
  {#each files as file, at (at)}
    <li>
      <button class="item" aria-current={at === place} onclick={() => onchoose(at)}>
        <strong class="clipped">{file.file}</strong>
        <span class="muted clipped">{file.layout}</span>
        <span class="muted clipped">{contentsOf(file)}</span>
        {#if warningOf(file)}<span class="row"><span class="badge warning">{warningOf(file)}</span></span>{/if}
      </button>
    </li>
  {/each}
</ul>

<style>
  ul {
    margin-inline: -8px;
  }

  strong {
    font-weight: 600;
  }
</style>
