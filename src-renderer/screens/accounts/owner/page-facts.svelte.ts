/** The facts that the positions on show can be grouped by. The overview learns them, and the settings offer them. */
export const pageFacts = $state<{ fields: string[] }>({ fields: [] });
