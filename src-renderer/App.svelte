<script lang="ts">
  import { untrack, type Component } from 'svelte';
  import type { ScreenName } from '$contract/calls/commands';
  import { callDesktop, desktop, logFault } from './host/service';
  import { shutter } from './host/shutter.svelte';
  import { catchUpWithBooks } from './state/account-series';
  import { followBooks } from './state/accounts.svelte';
  import { answerHost, runShortcut } from './state/commands.svelte';
  import { importing } from './state/importing.svelte';
  import { lock } from './state/lock.svelte';
  import { navigation } from './state/navigation.svelte';
  import { act } from './state/notices.svelte';
  import { catchUp, opened, readLibrary } from './state/opening.svelte';
  import { trail } from './state/trail.svelte';
  import { windowTitle } from './state/window-title';
  import { askBeforeUnloading } from './state/closing';
  import { takeTyping, hasEditedDialog } from './state/typing.svelte';
  import DropTarget from './components/DropTarget.svelte';
  import NoticeList from './components/NoticeList.svelte';
  import ProblemView from './components/ProblemView.svelte';
  import SideBar from './components/SideBar.svelte';
  import AboutDialog from './dialogs/AboutDialog.svelte';
  import BackupsDialog from './dialogs/BackupsDialog.svelte';
  import FoldersDialog from './dialogs/FoldersDialog.svelte';
  import PaperDialog from './dialogs/PaperDialog.svelte';
  import BinDialog from './dialogs/BinDialog.svelte';
  import InUseDialog from './dialogs/InUseDialog.svelte';
  import RecordsDialog from './dialogs/RecordsDialog.svelte';
  import SearchDialog from './dialogs/SearchDialog.svelte';
  import ManualDialog from './manual/ManualDialog.svelte';
  import LockScreen from './privacy/LockScreen.svelte';
  import PassphraseOffer from './privacy/PassphraseOffer.svelte';
  import PrivacyDialog from './privacy/PrivacyDialog.svelte';
  import ClientsScreen from './screens/accounts/ClientsScreen.svelte';
  import DataScreen from './screens/data/DataScreen.svelte';
  import HomeScreen from './screens/home/HomeScreen.svelte';
  import BooksScreen from './screens/import/books/BooksScreen.svelte';
  import ImportScreen from './screens/import/ImportScreen.svelte';
  import PortfoliosScreen from './screens/portfolios/PortfoliosScreen.svelte';
  import RecoveryScreen from './screens/RecoveryScreen.svelte';
  import ReportsScreen from './screens/documents/ReportsScreen.svelte';
  import StudySections from './screens/StudySections.svelte';
  import UniversesScreen from './screens/funds/UniversesScreen.svelte';
  import NextImportDialog from './dialogs/NextImportDialog.svelte';
  import SharingDialogs from './sharing/SharingDialogs.svelte';
  import MeetingBar from './privacy/MeetingBar.svelte';
  import MeetingHome from './privacy/MeetingHome.svelte';
  import { isClosedDialog, meeting, requireAllClients } from './state/meeting.svelte';

  const SCREENS: Record<ScreenName, Component> = {
    Home: HomeScreen,
    Data: DataScreen,
    Funds: UniversesScreen,
    Portfolios: PortfoliosScreen,
    Strategies: StudySections,
    Reports: ReportsScreen,
    Clients: ClientsScreen,
  };
  const Shown = $derived(SCREENS[navigation.screen]);

  readLibrary();
  $effect(() => trail.record());
  $effect(() => {
    followBooks();
    void untrack(() => act(catchUpWithBooks));
  });
  const closeDialog = (): void => void (navigation.dialog = null);
  $effect.pre(() => {
    if (!isClosedDialog(navigation.dialog)) return;
    closeDialog();
    void untrack(() => act(requireAllClients));
  });

  /** A dialog closes with its screen, so the screen does not change while a dialog is being filled in. */
  function followAddress(): void {
    if (hasEditedDialog()) return trail.record();
    takeTyping();
    void trail.follow();
  }

  function noteAction(): void {
    lock.noteActivity();
    trail.noteAction();
  }

  const BETWEEN_IDLE_CHECKS_MS = 2000;
  $effect(() => {
    const checking = setInterval(() => lock.shutIfIdle(), BETWEEN_IDLE_CHECKS_MS);
    return () => clearInterval(checking);
  });

  let isListening = false;
  $effect(() => {
    // What the host asks for may need the library, so it waits until that has been read.
    if (!desktop || opened.isBusy || isListening) return;
    isListening = true;
    desktop.listen(answerHost);
    void callDesktop('window.listening', {});
  });
</script>

<svelte:head><title>{shutter.isShut ? 'Ballast' : windowTitle()}</title></svelte:head>
<svelte:window
  onpointerdowncapture={noteAction}
  onkeydowncapture={noteAction}
  onfocus={() => catchUp(true)}
  onpointermove={() => (lock.noteActivity(), catchUp())}
  onwheel={() => (lock.noteActivity(), catchUp())}
  onkeyup={() => catchUp()}
  onpopstate={followAddress}
  onbeforeunload={desktop ? undefined : askBeforeUnloading}
  onkeydown={desktop ? undefined : runShortcut}
  onerror={(event) => logFault(event instanceof ErrorEvent ? (event.error ?? event.message) : event.type)}
  onunhandledrejection={({ reason }) => logFault(reason)}
/>

<div class="app">
  <SideBar />
  <div>
    {#if meeting.client !== null && opened.value}<MeetingBar />{/if}
  </div>
  <main>
    {#if opened.problem}
      <ProblemView problem={opened.problem} />
    {:else if opened.value?.problem}
      <RecoveryScreen status={opened.value} />
    {:else if opened.value && navigation.screen === 'Data' && importing.current?.books}
      <BooksScreen current={importing.current} books={importing.current.books} />
    {:else if opened.value && navigation.screen === 'Data' && importing.current}
      <ImportScreen bind:current={importing.current} />
    {:else if opened.value && meeting.client !== null && navigation.screen === 'Home'}
      <MeetingHome client={meeting.client} />
    {:else if opened.value}
      <Shown />
    {/if}
  </main>
  <div>
    {#if meeting.client === null}<PassphraseOffer />{/if}<NoticeList />
  </div>
</div>
{#if navigation.dialog === 'backups'}<BackupsDialog onclose={closeDialog} />{/if}
{#if navigation.dialog === 'privacy'}<PrivacyDialog onclose={closeDialog} />{/if}
{#if navigation.dialog === 'folders'}<FoldersDialog onclose={closeDialog} />{/if}
{#if navigation.dialog === 'paper'}<PaperDialog onclose={closeDialog} />{/if}
{#if navigation.dialog === 'bin'}<BinDialog onclose={closeDialog} />{/if}
{#if navigation.dialog === 'records'}<RecordsDialog onclose={closeDialog} />{/if}
{#if navigation.dialog === 'about'}<AboutDialog onclose={closeDialog} />{/if}
{#if navigation.dialog === 'search'}<SearchDialog onclose={closeDialog} />{/if}
{#if navigation.dialog === 'manual'}<ManualDialog onclose={closeDialog} />{/if}
<InUseDialog />
<SharingDialogs />
<NextImportDialog />
<DropTarget />
{#if shutter.isShut}<LockScreen />{/if}

<style>
  .app {
    display: grid;
    grid-template: auto minmax(0, 1fr) auto / auto minmax(0, 1fr);
    height: 100vh;
  }

  .app > :global(:first-child) {
    grid-row: span 3;
  }
</style>
