const BASE = import.meta.env.BASE_URL.replace(/\/$/, '');

/** A path from the site's root, under the base path that the site was built for. */
export const href = (path: string): string => BASE + path;
