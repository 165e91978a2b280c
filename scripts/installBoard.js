import { execFileSync } from 'node:child_process';
import { renameSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { ensureTools } from './ensureInstalled.js';
import { root } from './entries.js';

const boardFolder = `${root}examples/board`;

const npm = (args, cwd) =>
  execFileSync('npm', [...args, '--loglevel=error'], {
    cwd,
    encoding: 'utf8',
    stdio: ['ignore', 'pipe', 'inherit'],
    shell: process.platform === 'win32',
  });

/** Packs the library, and installs the tarball into the board, with all else that the board needs. */
export const installBoard = () => {
  ensureTools();
  const tarball = npm(['pack'], root).trim().split('\n').at(-1);
  renameSync(root + tarball, `${boardFolder}/preactor.tgz`);
  // Named, so that it is read anew. Not saved, since its checksum changes with the source.
  npm(['install', '--no-save', '--no-audit', '--no-fund', './preactor.tgz'], boardFolder);
};

if (process.argv[1] === fileURLToPath(import.meta.url)) installBoard();
