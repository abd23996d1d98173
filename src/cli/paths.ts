import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

const above = (path: string): string => fileURLToPath(new URL(path, import.meta.url));

/** The package's folder: this code runs from lib/ once bundled, and from src/cli/ in tests. */
export const ROOT = existsSync(above('../package.json')) ? above('../') : above('../../');

/** The built site. */
export const DIST = join(ROOT, 'dist');
