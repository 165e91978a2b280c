// The pages that are written by hand. They keep their places, so their links stay as they are.
import { cpSync } from 'node:fs';
import { write } from '../../scripts/write.js';
import { docFiles, read, sectionsOf, titleOf } from './markdown.js';

const BOARD = 'examples/board/README.md';
const TARBALL = `preactor-${JSON.parse(read('package.json')).version}.tgz`;
const INSTALL = `<InstallCommand file="${TARBALL}" />`;
// Imported by the page, so that no other loads the bundler.
const COST_FORM = `<script setup>import { CostForm } from '../../cost/CostForm.js';</script>\n\n<CostForm />`;
const TO_THE_GUIDE =
  '<!doctype html><html lang="en"><title>preactor</title><link rel="icon" href="data:,"><meta http-equiv="refresh" content="0; url=guide.html"><a href="guide.html">The guide</a></html>';

/** What reads otherwise on the site than in a clone or the tarball: for each page, pairs of old and new. */
const ON_THE_SITE = {
  'README.md': [
    ['](LICENSE)', '](LICENSE.md)'],
    ['](docs/playground.png)', '](examples/playground/index.html)'],
    [
      /(?<=from a tarball):/,
      `. This site serves it:\n\n${INSTALL}\n\nOr make it yourself in a clone:`,
    ],
  ],
  'docs/guide.md': [
    [/the finished page, which .*/, '[the finished page](../examples/guide/index.html).'],
  ],
  'docs/cost.md': [
    [/^/, '---\naside: false\n---\n\n'],
    [/<!-- form -->.*<!-- \/form -->/s, COST_FORM],
  ],
};

const adapted = (page) =>
  ON_THE_SITE[page].reduce((text, [old, replacement]) => {
    const changed = text.replace(old, replacement);
    if (changed === text) throw Error(`${page} no longer has ${old}, which the site replaces`);
    return changed;
  }, read(page));

export const copyManual = (folder) => {
  for (const path of ['docs', BOARD]) cpSync(path, `${folder}/${path}`, { recursive: true });
  for (const page in ON_THE_SITE) write(`${folder}/${page}`, adapted(page));
  cpSync(`site/${TARBALL}`, `${folder}/public/${TARBALL}`);
  write(`${folder}/public/docs/index.html`, TO_THE_GUIDE);
  write(`${folder}/LICENSE.md`, `# Licence\n\n${read('LICENSE')}`);
};

/** The groups of the README's list of docs. */
export const manualSidebar = () => {
  const { text } = sectionsOf('README.md').find(({ heading }) => heading === 'Docs');
  const missing = docFiles().filter((file) => !text.includes(`](${file})`));
  if (missing.length) throw Error(`The README's list of docs lacks ${missing.join(', ')}`);
  const groups = text
    .split(/^- /m)
    .slice(1)
    .map((group) => ({
      text: group.match(/\*\*(.*?):/)[1],
      items: [...group.matchAll(/\]\((.*?)\)/g)].map(([, file]) => ({
        text: titleOf(file),
        link: `/${file}`,
      })),
    }));
  groups[0].items.unshift({ text: 'Overview and install', link: '/README.md' });
  return groups;
};
