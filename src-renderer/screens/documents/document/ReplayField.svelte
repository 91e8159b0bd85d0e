<!-- @component The account whose money a decision paper replays. -->
<script lang="ts">
  import { replayedIn } from '$compose/documents/other-clients';
  import type { Report } from '$contract/documents/report';
  import { replayOf } from '$display/portfolio-report';
  import { savedWork } from '../../../state/saved-work.svelte';
  import ChoiceField from '../../../components/fields/ChoiceField.svelte';

  let { report = $bindable() }: { report: Report } = $props();
  const of = $derived(replayedIn(report)?.of);
  const client = $derived(
    report.views[0].kind === 'portfolio' ? savedWork.portfolios.find(report.views[0].portfolioId)?.client : undefined,
  );
  const options = $derived([
    [undefined, 'None'] as const,
    ...savedWork.clientAccounts.items
      .filter(({ value }) => client === undefined || value.client === client)
      .map(({ id, value }) => [id, value.name] as const),
  ]);

  function replay(account: number | undefined): void {
    const [removed, added] = [of ? 1 : 0, account ? [replayOf(account)] : []];
    report.views.splice(1, removed, ...added);
    for (const block of report.blocks)
      if (block.type === 'exhibit' && block.view > 0) block.view += added.length - removed;
  }
</script>

<ChoiceField
  label="Account to replay"
  remark="The paper gives its money, and not its name."
  {options}
  bind:value={() => (of && 'account' in of ? of.account : undefined), replay}
/>
