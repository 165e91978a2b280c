import { readFileSync } from 'node:fs';
import { defineConfig } from 'vitepress';
import * as operators from '../../dist/esm/operators/index.js';
import { anchorOf } from '../parts/markdown.js';
import { extendMarkdown } from '../parts/rendering.js';
import { mendSearchDialog, searchOptions } from '../parts/search.js';

const read = (path) => readFileSync(new URL(path, import.meta.url), 'utf8');
const json = (path) => JSON.parse(read(path));
const { description, version } = json('../../package.json');

/**
 * A fragment on the first page's address may be meant for another: a chain for the playground, or a
 * heading of the overview.
 */
const chain = `^#(flow/|none$|\\w+[,/]|(${Object.keys(operators).join('|')})$)`;
const toOtherPages = `{
  const go = () => {
    const { hash } = location;
    if (!document.querySelector('.home') || hash.length < 2 || document.getElementById(hash.slice(1))) return;
    location.replace((${RegExp(chain)}.test(hash) ? 'examples/playground/' : 'README.html') + hash);
  };
  addEventListener('DOMContentLoaded', go);
  addEventListener('hashchange', go);
}`;

export default defineConfig({
  title: 'preactor',
  description,
  lang: 'en-GB',
  // Inline, since a relative address would go stale as the router moves on.
  head: [
    [
      'link',
      { rel: 'icon', href: `data:image/svg+xml,${encodeURIComponent(read('../logo.svg'))}` },
    ],
  ],
  vite: { plugins: [mendSearchDialog] },
  // So that one build works under any path.
  base: './',
  srcDir: 'pages',
  outDir: 'dist',
  // `parts/checks.js` looks for those, and for dead anchors and the demos' links too.
  ignoreDeadLinks: true,
  markdown: {
    theme: { light: 'github-light-high-contrast', dark: 'github-dark-high-contrast' },
    anchor: { slugify: anchorOf },
    attrs: false,
    config: extendMarkdown,
  },
  transformHead: ({ page, pageData: { frontmatter } }) =>
    [
      frontmatter.exports && ['meta', { name: 'exports', content: frontmatter.exports.join(' ') }],
      page === 'index.md' && ['script', {}, toOtherPages],
    ].filter(Boolean),
  themeConfig: {
    logo: { src: '/logo.svg', alt: '' },
    nav: [
      { text: 'Guide', link: '/docs/guide' },
      { text: 'Recipes', link: '/docs/recipes', activeMatch: '/docs/recipes' },
      { text: 'Reference', link: '/reference/', activeMatch: '/reference/' },
      { text: 'Cost', link: '/docs/cost' },
      { text: 'Playground', link: '/examples/playground/', target: '_self' },
      { text: 'Demo', link: '/examples/guide/', target: '_self' },
      { text: version, link: '/docs/migration#upgrading' },
    ],
    sidebar: json('../pages/sidebar.json'),
    outline: [2, 3],
    search: {
      provider: 'local',
      options: searchOptions,
    },
  },
});
