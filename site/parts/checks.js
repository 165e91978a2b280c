// What must hold for the built site. Each gives its faults, in words.
import { existsSync, readdirSync } from 'node:fs';
import { entries } from '../../scripts/entries.js';
import { read } from './markdown.js';

const ORIGIN = 'http://site.invalid/base/';

const pagesIn = (folder) =>
  new Map(
    readdirSync(folder, { recursive: true })
      .filter((file) => file.endsWith('.html'))
      .map((file) => [file.replaceAll('\\', '/'), read(`${folder}/${file}`)]),
  );

/** Links that lead to no file or no anchor, or out of the base path, and anything loaded from another host. */
export const deadLinks = (folder) => {
  const pages = pagesIn(folder);
  const isAlive = (tag, url) => {
    if (url.protocol === 'data:') return true;
    if (url.origin !== new URL(ORIGIN).origin) return tag === 'a';
    if (!url.href.startsWith(ORIGIN)) return false;
    const file = decodeURIComponent(url.pathname)
      .slice('/base/'.length)
      .replace(/(^|\/)$/, '$1index.html');
    if (!existsSync(`${folder}/${file}`)) return false;
    // The playground's fragment is a chain.
    if (!url.hash || file.startsWith('examples/playground/')) return true;
    return pages.get(file)?.includes(` id="${decodeURIComponent(url.hash.slice(1))}"`);
  };
  return [...pages].flatMap(([page, html]) =>
    [...html.matchAll(/<(a|link|script|img)\b[^>]*?\s(?:href|src)="([^"]*)"/g)]
      .filter(([, tag, target]) => !isAlive(tag, new URL(target, ORIGIN + page)))
      .map(([, , target]) => `${page} has a dead link: ${target}`),
  );
};

/** It asks the built package for its names, and each page for those that it is about. */
export const exportsWithoutPage = async (folder) => {
  const covered = new Set(
    [...pagesIn(`${folder}/reference`).values()].flatMap(
      (html) => html.match(/name="exports" content="(.*?)"/)?.[1].split(' ') ?? [],
    ),
  );
  const faults = [];
  for (const { specifier, module } of entries) {
    for (const name of Object.keys(await import(`../../dist/esm/${module}.js`)))
      if (name !== 'default' && !covered.has(`${specifier}:${name}`))
        faults.push(`${name} of ${specifier} has no page`);
  }
  return faults;
};
