<!-- @component Makes one document for many funds, strategies or clients. -->
<script lang="ts">
  import { within } from '$contract/basics/errors';
  import { counted, quoted } from '$contract/basics/wording';
  import type { Report } from '$contract/documents/report';
  import { identityOf, inStyleOf, type OtherSubject } from '$display/document-copies';
  import { call } from '../../host/service';
  import { savedWork } from '../../state/saved-work.svelte';
  import { goTo } from '../../state/navigation.svelte';
  import { notices } from '../../state/notices.svelte';
  import Dialog from '../../components/Dialog.svelte';
  import CheckField from '../../components/fields/CheckField.svelte';
  import CheckList from '../../components/fields/CheckList.svelte';

  interface Props {
    template: Report;
    /** What "Write a first draft" gives for it. */
    firstDraft?: string;
    others: OtherSubject[];
    onclose: () => void;
  }
  const { template, firstDraft, others, onclose }: Props = $props();
  let chosen = $state<string[]>([]);
  let takesCommentary = $state(false);

  async function make(): Promise<void> {
    const known = new Set(savedWork.reports.items.map(({ value }) => identityOf(value)));
    const all = others
      .filter(({ name }) => chosen.includes(name))
      .map(({ name, make }) => inStyleOf(template, within(quoted(name), make), takesCommentary, firstDraft));
    const reports = all.filter((report) => !known.has(identityOf(report)));
    await call('reports.saveMany', { reports });
    await savedWork.reports.refresh();
    const kept = all.length - reports.length;
    notices.tell({
      text: `Made ${counted(reports.length, 'document')}.${kept > 0 ? ` ${kept} had one already, which stays as it is.` : ''}`,
    });
    goTo('Home');
  }
</script>

<Dialog
  title="Make it for others"
  action="Make {counted(chosen.length, 'document')}"
  canConfirm={chosen.length > 0}
  onconfirm={make}
  {onclose}
>
  <p>
    Each takes this document's look, sections and sources, with its own figures. A client's is in the client's language.
    Home then issues them all at once.
  </p>
  <CheckList label="others" names={others.map(({ name }) => name)} bind:chosen />
  <CheckField label="Copy the commentary, with each one's own live figures" bind:checked={takesCommentary} />
</Dialog>
