/** The Web Lock that every tab showing a diary shares. An update waits until nobody holds it. */
export const DIARY_LOCK = 'diario-di-sala:diary';
