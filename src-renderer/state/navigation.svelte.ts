import type { ScreenName } from '$contract/calls/commands';

export const navigation = $state<{ screen: ScreenName; dialog: 'backups' | 'about' | null }>({
  screen: 'Strategies',
  dialog: null,
});
