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

export const copyManual = (folder) => {
  for (const path of ['docs', BOARD]) cpSync(path, `${folder}/${path}`, { recursive: true });
  // It is linked to, not shown, so VitePress does not take it along.
  cpSync('docs/playground.png', `${folder}/public/docs/playground.png`);
  cpSync(`site/${TARBALL}`, `${folder}/public/${TARBALL}`);
  write(
    `${folder}/README.md`,
    read('README.md')
      .replace('](LICENSE)', '](LICENSE.md)')
      .replace(
        /(?<=from a tarball):\n\n```sh/,
        `. This site serves it:\n\n${INSTALL}\n\nOr make it yourself:\n\n\`\`\`sh`,
      ),
  );
  write(
    `${folder}/docs/cost.md`,
    '---\naside: false\n---\n\n' +
      read('docs/cost.md').replace(/<!-- form -->.*<!-- \/form -->/s, COST_FORM),
  );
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
