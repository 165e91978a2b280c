// The pages that are written by hand. They keep their places, so their links stay as they are.
import { cpSync } from 'node:fs';
import { write } from '../../scripts/write.js';
import { docFiles, read, sectionsOf, titleOf } from './markdown.js';

const BOARD = 'examples/board/README.md';

export const copyManual = (folder) => {
  for (const path of ['docs', BOARD]) cpSync(path, `${folder}/${path}`, { recursive: true });
  // It is linked to, not shown, so VitePress does not take it along.
  cpSync('docs/playground.png', `${folder}/public/docs/playground.png`);
  write(`${folder}/README.md`, read('README.md').replace('](LICENSE)', '](LICENSE.md)'));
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
