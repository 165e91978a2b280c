// Measured figures stand in the docs between `<!-- name -->` and `<!-- /name -->`.
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { root } from '../scripts/entries.js';

const pages = () => [
  'README.md',
  ...readdirSync(`${root}docs`)
    .filter((file) => file.endsWith('.md'))
    .map((file) => `docs/${file}`),
];

/** The pages whose figures differ from `sections`, each with the text that it should have. */
export const stalePages = (sections) => {
  const unplaced = new Set(Object.keys(sections));
  const stale = pages().flatMap((page) => {
    const text = readFileSync(root + page, 'utf8');
    const fresh = text.replace(/<!-- ([\w-]+) -->.*?<!-- \/\1 -->/gs, (old, name) => {
      unplaced.delete(name);
      return name in sections ? `<!-- ${name} -->\n\n${sections[name]}\n\n<!-- /${name} -->` : old;
    });
    return fresh === text ? [] : [[page, fresh]];
  });
  if (unplaced.size) throw Error(`no page has a place for: ${[...unplaced].join(', ')}`);
  return stale;
};

export const writeSections = (sections) => {
  for (const [page, text] of stalePages(sections)) writeFileSync(root + page, text);
};
