import { execSync } from 'node:child_process';
import { statSync } from 'node:fs';
import { root } from './entries.js';

const timeOf = (file) => statSync(file, { throwIfNoEntry: false })?.mtimeMs ?? 0;

const install = (cwd) =>
  execSync('npm ci --no-audit --no-fund --loglevel=error', { cwd, stdio: ['ignore', 2, 2] });

/** Installs the project's own tools, if they are missing. */
export const ensureTools = () => {
  if (!timeOf(`${root}node_modules`)) install(root);
};

/** Installs what a folder with a lock file of its own needs, if that is missing or out of date. */
export const ensureInstalled = (folder) => {
  const cwd = root + folder;
  if (timeOf(`${cwd}/node_modules/.package-lock.json`) < timeOf(`${cwd}/package-lock.json`))
    install(cwd);
};
