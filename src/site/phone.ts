export const telHref = (number: string): string => `tel:${number.replace(/[^\d+]/g, '')}`;

/** The short emergency numbers do not go out of date. Any other is as old as the plan's edition. */
export const mayBeOutdated = (number: string): boolean => number.replace(/\D/g, '').length > 4;
