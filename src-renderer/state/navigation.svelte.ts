export type ScreenName = 'Data' | 'Strategies' | 'Compare' | 'Universes' | 'Evidence' | 'Positions' | 'Reports';

export const navigation = $state<{ screen: ScreenName }>({ screen: 'Strategies' });
