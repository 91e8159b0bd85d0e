<!-- @component Offers every exhibit that the app has of a document's subject. -->
<script lang="ts">
  import { untrack } from 'svelte';
  import type { CallOutputs } from '$contract/calls/calls';
  import type { DocumentFields } from '$contract/documents/client-document';
  import type { Layout, OfferedExhibit } from '$contract/documents/layout';
  import type { Report } from '$contract/documents/report';
  import { withSection } from '$compose/documents/layout-edits';
  import { screensOf } from '$compose/documents/subject-screens';
  import { call } from '../../../host/service';
  import { Live } from '../../../state/live.svelte';
  import { copyOf } from '../../../state/study.svelte';
  import Dialog from '../../../components/Dialog.svelte';
  import CheckField from '../../../components/fields/CheckField.svelte';
  import ChoiceField from '../../../components/fields/ChoiceField.svelte';
  import ProblemView from '../../../components/ProblemView.svelte';

  interface Props {
    report: Report;
    layout: Layout;
    usual: DocumentFields['sections'];
    onchange: (layout: Layout) => void;
    onclose: () => void;
  }
  const { report, layout, usual, onchange, onclose }: Props = $props();
  type Choice = Record<'screen' | 'exhibit' | 'title', string>;
  const screens = untrack(() => screensOf(copyOf(report.views[0])));
  const offered = new Live<CallOutputs['templates.exhibits']>();
  let screen = $state(screens[0].key);
  let chosen = $state<Choice[]>([]);

  $effect(() => {
    const input = { report: copyOf(report), screen };
    offered.request(() => call('templates.exhibits', input));
  });

  const isSame = (a: Choice, b: Choice): boolean => a.screen === b.screen && a.exhibit === b.exhibit;
  const isThere = (choice: Choice): boolean =>
    layout.sections?.some((each) => each.type === 'exhibit' && isSame(each, choice)) ?? false;

  function choose({ screen, exhibit, title }: Choice, isChosen: boolean): void {
    const choice = { screen, exhibit, title };
    chosen = isChosen ? [...chosen, choice] : chosen.filter((each) => !isSame(each, choice));
  }

  function labelOf({ title, isTranslated }: OfferedExhibit): string {
    return isTranslated ? title : `${title} (in English only)`;
  }

  function add(): void {
    onchange(chosen.reduce((before, choice) => withSection(before, usual, { type: 'exhibit', ...choice }), layout));
  }
</script>

<Dialog title="Add an exhibit" action="Add" canConfirm={chosen.length > 0} onconfirm={add} {onclose}>
  <ChoiceField label="From" options={screens.map(({ key, label }) => [key, label] as const)} bind:value={screen} />
  <div class="offers" role="group" aria-label="Exhibits" aria-busy={offered.isBusy}>
    {#if offered.problem}
      <ProblemView problem={offered.problem} />
    {:else}
      {#each offered.value ?? [] as choice (`${choice.screen} ${choice.exhibit}`)}
        <CheckField
          label={labelOf(choice)}
          disabled={isThere(choice)}
          bind:checked={
            () => isThere(choice) || chosen.some((each) => isSame(each, choice)), (isOn) => choose(choice, isOn)
          }
        />
      {/each}
    {/if}
  </div>
  <p class="muted">In a template, it shows the subject of whichever document uses it.</p>
</Dialog>

<style>
  .offers {
    height: 280px;
    overflow-y: auto;
  }
</style>
