<script lang="ts">
  import { MAX_COMPARED, comparedNames } from '$contract/strategies/study';
  import { STUDY_TEMPLATES } from '$display/templates';
  import { followDraft } from '../../state/follow-draft.svelte';
  import { studies } from '../../state/study.svelte';
  import DraftRemedy from '../../components/DraftRemedy.svelte';
  import EmptyState from '../../components/EmptyState.svelte';
  import ColumnFigures from '../../components/exhibits/ColumnFigures.svelte';
  import LiveExhibits from '../../components/exhibits/LiveExhibits.svelte';
  import ExportButton from '../../components/ExportButton.svelte';
  import CheckField from '../../components/fields/CheckField.svelte';
  import FieldGroup from '../../components/fields/FieldGroup.svelte';
  import PeriodFields from '../../components/PeriodFields.svelte';
  import StudyScreen from '../../components/StudyScreen.svelte';

  const { open } = $derived(studies);
  const names = $derived(open.draft.strategies.map(({ name }) => name));
  const chosen = $derived(comparedNames(open.draft));

  const live = followDraft(({ study, studyId }) => {
    const strategies = comparedNames(study);
    return strategies.length > 0 ? { kind: 'comparison', study, studyId, strategies } : null;
  });

  function toggle(toggled: string, isOn: boolean): void {
    open.draft.compare = names.filter((name) => (name === toggled ? isOn : chosen.includes(name)));
    // With none ticked there is no result to wait for.
    if (open.draft.compare.length === 0) open.keep({ ...open.saved, compare: [] });
  }
</script>

<StudyScreen>
  {#snippet actions()}
    <ExportButton
      report={chosen.length > 0 ? STUDY_TEMPLATES.comparison({ study: open.countedDraft, strategies: chosen }) : null}
    />
  {/snippet}
  {#snippet settings()}
    <div class="stack tight" role="group" aria-label="Strategies to compare">
      <h2>Strategies</h2>
      <p class="muted">Up to {MAX_COMPARED}, over the months that they share.</p>
      {#each names as name (name)}
        <CheckField
          label={name}
          disabled={!chosen.includes(name) && chosen.length >= MAX_COMPARED}
          bind:checked={() => chosen.includes(name), (isOn) => toggle(name, isOn)}
        />
      {/each}
    </div>
    <FieldGroup title="Period and cash"><PeriodFields bind:study={open.draft} /></FieldGroup>
  {/snippet}
  {#if chosen.length > 0}
    <LiveExhibits {live}>
      {#snippet headline(exhibits)}<ColumnFigures {exhibits} id="statistics" />{/snippet}
      {#snippet remedies()}<DraftRemedy />{/snippet}
    </LiveExhibits>
  {:else}
    <EmptyState title="Nothing is chosen" advice="Tick the strategies to compare, on the left." />
  {/if}
</StudyScreen>
