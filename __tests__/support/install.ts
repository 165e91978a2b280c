import {
  cpSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { evaluate, outputOf } from './node.js';

/** A folder outside the checkout, removed after the file's tests. */
export const scratchFolder = () => {
  const folder = mkdtempSync(join(tmpdir(), 'preactor-'));
  afterAll(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
};

/** Copies what a commit of the working tree would hold. */
export const copyCheckout = (to) => {
  const files = outputOf('git', ['ls-files', '--cached', '--others', '--exclude-standard']);
  for (const file of files
    .trim()
    .split('\n')
    .filter((file) => existsSync(file)))
    cpSync(file, join(to, file));
};

/** Makes a new project at `folder`, and installs `what` into it. */
export const installInto = (folder, what) => {
  mkdirSync(folder);
  writeFileSync(join(folder, 'package.json'), '{ "private": true }');
  outputOf('npm', ['install', '--prefer-offline', '--no-audit', what], { cwd: folder });
};

/** Packs the package into `folder`, and installs it in a project there, `app`. Gives the tarball. */
export const installPacked = (folder) => {
  // Packed from a copy, since packing builds, and other tests are reading this checkout's build.
  copyCheckout(`${folder}/copy`);
  symlinkSync(`${process.cwd()}/node_modules`, `${folder}/copy/node_modules`);
  outputOf('npm', ['pack', '--pack-destination', folder], { cwd: `${folder}/copy` });
  const tarball = join(
    folder,
    readdirSync(folder).find((file) => file.endsWith('.tgz')),
  );
  installInto(`${folder}/app`, tarball);
  return tarball;
};

/** Every subpath of the exports map. */
export const entries = evaluate(
  `console.log(JSON.stringify((await import('./scripts/entries.js')).entries))`,
);
