// @ts-check
// npm's `prepare` hook: builds the site and the command for `npm pack` and for an install from git.
// It is plain JavaScript because it may run on Node 20, before the project's own Node is installed.
import { execSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { resolve } from 'node:path';

const { npm_command: command = '', INIT_CWD: calledFrom = '' } = process.env;

// A developer's own `npm ci` needs no build: `npm start` and `npm test` make one.
const ownInstall = ['ci', 'install'].includes(command) && resolve(calledFrom) === process.cwd();

if (!ownInstall) {
  // The outer install's options, such as --global or --omit=dev, reach this process as variables.
  const env = Object.fromEntries(
    Object.entries(process.env).filter(
      ([name]) => !/^npm_config_(global|location|prefix|omit|dry_run|json)$/i.test(name),
    ),
  );
  /** Its output goes to stderr, since `npm pack` prints the file's name on stdout. @param {string} line */
  const run = (line) => execSync(line, { env, stdio: ['ignore', 2, 2] });
  if (!existsSync('node_modules/astro')) run('npm ci --include=dev');
  run('npm run build');
}
