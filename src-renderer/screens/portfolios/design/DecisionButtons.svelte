<!-- @component The paper on a change, and the live record that watches its conditions for stopping. -->
<script lang="ts">
  import type { PortfolioSubject } from '$contract/portfolios/subject';
  import { decisionDocument } from '$display/portfolio-report';
  import { call } from '../../../host/service';
  import { notices } from '../../../state/notices.svelte';
  import { follow } from '../../../state/places';
  import { savedWork } from '../../../state/saved-work.svelte';
  import { studies } from '../../../state/study.svelte';
  import { requireTypingTaken } from '../../../state/typing.svelte';
  import type { PortfolioDraft } from '../portfolio-draft.svelte';
  import BusyButton from '../../../components/BusyButton.svelte';
  import DocumentButton from '../../../components/DocumentButton.svelte';

  interface Props {
    draft: PortfolioDraft;
    subject: PortfolioSubject;
    part: 'managed' | 'design-test';
    disabled?: boolean;
  }
  const { draft, subject, part, disabled = false }: Props = $props();

  /** The client's own, or else one that has followed the model. */
  function accountToReplay(): number | undefined {
    const { client, proposalFor = draft.id } = draft.portfolio;
    return savedWork.clientAccounts.items.find(({ value }) =>
      client ? value.client === client : value.models?.some(({ model }) => model === proposalFor),
    )?.id;
  }

  async function track(): Promise<void> {
    await requireTypingTaken();
    const { studyId, strategy, warning } = await call('live.adopt', { view: { kind: 'portfolio', part, ...subject } });
    await Promise.all([studies.refresh(), savedWork.liveRecords.refresh()]);
    await follow({ to: 'study', study: studyId, strategy, tab: 'Live record' });
    notices.tell({ text: warning ?? 'Its rules are frozen. Home will say when a condition for stopping is met.' });
  }
</script>

<DocumentButton
  label="Decision paper"
  make={disabled ? null : () => decisionDocument(subject, part, accountToReplay())}
/>
<BusyButton {disabled} work={track}>Track it live</BusyButton>
