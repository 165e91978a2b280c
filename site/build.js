// Writes site/pages from the docs, the doc comments and the demos, and has VitePress make site/dist of it.
import { rmSync } from 'node:fs';
import { build } from 'vitepress';
import { root } from '../scripts/entries.js';
import { write } from '../scripts/write.js';
import { deadLinks, exportsWithoutPage } from './parts/checks.js';
import { writeCostData } from './parts/costData.js';
import { copyDemos } from './parts/demos.js';
import { readExports } from './parts/exports.js';
import { homePage } from './parts/home.js';
import { copyManual, manualSidebar } from './parts/manual.js';
import { referencePages, referenceSidebar } from './parts/reference.js';

const [PAGES, DIST] = ['site/pages', 'site/dist'];

process.chdir(root);
for (const folder of [PAGES, DIST]) rmSync(folder, { recursive: true, force: true });

try {
  const exports = readExports();
  copyManual(PAGES);
  writeCostData(`${PAGES}/cost`, exports);
  copyDemos(`${PAGES}/public`);
  write(`${PAGES}/index.md`, await homePage(exports));
  for (const [path, text] of await referencePages(exports)) write(`${PAGES}/${path}`, text);
  const sidebar = { '/reference/': referenceSidebar(exports), '/': manualSidebar() };
  write(`${PAGES}/sidebar.json`, JSON.stringify(sidebar));

  await build('site');

  const faults = [...deadLinks(DIST), ...(await exportsWithoutPage(DIST))];
  if (faults.length) throw Error(faults.join('\n'));
  console.log(`The site is in ${DIST}.`);
} catch (error) {
  // So that a faulty site is neither published nor taken for up to date.
  rmSync(DIST, { recursive: true, force: true });
  console.error(`The site was not built:\n${error.message}`);
  process.exit(1);
}
