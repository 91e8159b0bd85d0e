export const CHANNELS = { call: 'ballast:call', progress: 'ballast:progress', save: 'ballast:save' } as const;
