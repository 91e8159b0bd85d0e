<script lang="ts">
  import Archive from '@lucide/svelte/icons/archive';
  import ArrowLeft from '@lucide/svelte/icons/arrow-left';
  import ArrowRight from '@lucide/svelte/icons/arrow-right';
  import BookOpen from '@lucide/svelte/icons/book-open';
  import Briefcase from '@lucide/svelte/icons/briefcase';
  import Database from '@lucide/svelte/icons/database';
  import FileText from '@lucide/svelte/icons/file-text';
  import House from '@lucide/svelte/icons/house';
  import Info from '@lucide/svelte/icons/info';
  import Layers from '@lucide/svelte/icons/layers';
  import Lock from '@lucide/svelte/icons/lock';
  import Search from '@lucide/svelte/icons/search';
  import Shield from '@lucide/svelte/icons/shield';
  import Sliders from '@lucide/svelte/icons/sliders-horizontal';
  import Trash from '@lucide/svelte/icons/trash-2';
  import Users from '@lucide/svelte/icons/users';
  import type { Component } from 'svelte';
  import { SCREEN_NAMES, type ScreenName } from '$contract/calls/commands';
  import { lock } from '../state/lock.svelte';
  import { navigation } from '../state/navigation.svelte';
  import { act } from '../state/notices.svelte';
  import { opened } from '../state/opening.svelte';
  import { trail } from '../state/trail.svelte';
  import icon from '../icon.svg';
  import { isClosedDialog } from '../state/meeting.svelte';

  const ICONS: Record<ScreenName, Component> = {
    Home: House,
    Data: Database,
    Funds: Layers,
    Portfolios: Briefcase,
    Strategies: Sliders,
    Reports: FileText,
    Clients: Users,
  };
</script>

{#snippet opener(name: string, Icon: Component, dialog: typeof navigation.dialog)}
  <button title={name} disabled={isClosedDialog(dialog)} onclick={() => (navigation.dialog = dialog)}>
    <Icon /><span>{name}</span>
  </button>
{/snippet}

<aside aria-label="Side bar">
  <p class="brand row"><img src={icon} alt="" width="24" height="24" /><span>Ballast</span></p>
  <div class="row wrap tools">
    <button aria-label="Back" title="Back" disabled={!trail.canGoBack} onclick={() => trail.back()}>
      <ArrowLeft />
    </button>
    <button aria-label="Forward" title="Forward" disabled={!trail.canGoForward} onclick={() => trail.forward()}>
      <ArrowRight />
    </button>
    <button aria-label="Search" title="Search (Ctrl+K)" onclick={() => (navigation.dialog = 'search')}>
      <Search />
    </button>
  </div>
  <nav class="grow" aria-label="Screens">
    {#each SCREEN_NAMES as screen (screen)}
      {@const Icon = ICONS[screen]}
      <button
        title={screen}
        disabled={Boolean(opened.value?.problem)}
        aria-current={navigation.screen === screen ? 'page' : undefined}
        onclick={() => (navigation.screen = screen)}
      >
        <Icon /><span>{screen}</span>
      </button>
    {/each}
  </nav>
  {@render opener('Bin', Trash, 'bin')}
  {@render opener('Backups', Archive, 'backups')}
  {@render opener('Privacy', Shield, 'privacy')}
  {#if lock.status.isLocked}<button title="Lock now (Ctrl+L)" onclick={() => act(() => lock.shut())}>
      <Lock /><span>Lock now</span>
    </button>{/if}
  {@render opener('Manual', BookOpen, 'manual')}
  {@render opener('About', Info, 'about')}
  <p class="foot">Offline. Your data stays on this computer.</p>
</aside>

<style>
  aside,
  nav {
    display: flex;
    flex-direction: column;
    gap: 2px;
  }

  aside {
    --accent: #c9d9f2;
    --wash: #ffffff14;
    width: 148px;
    padding: 0 10px 14px;
    overflow-y: auto;
    background: var(--bar);
    color: #c9d9f2;
  }

  .brand {
    flex: none;
    height: 54px;
    padding-left: 6px;
    color: #fff;
    font-size: 16px;
    font-weight: 600;
  }

  button {
    justify-content: start;
    gap: 10px;
    height: 34px;
    border: 0;
    background: none;
  }

  button[aria-current] {
    background: #ffffff22;
    color: #fff;
    font-weight: 600;
  }

  .foot {
    margin: 10px 11px 0;
    color: #9db2d1;
    font-size: 11px;
  }

  .tools {
    justify-content: space-between;
    gap: 0;
    margin-bottom: 8px;
    padding-bottom: 6px;
    border-bottom: 1px solid #ffffff22;
  }

  @media (width < 1000px) {
    aside {
      width: 49px;
      padding-inline: 6px;
    }

    /* Hidden from the eye alone, so that each button keeps its name. */
    span,
    .foot {
      position: absolute;
      width: 1px;
      height: 1px;
      overflow: hidden;
      clip-path: inset(50%);
    }
  }
</style>
