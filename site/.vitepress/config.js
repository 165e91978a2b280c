import { readFileSync } from 'node:fs';
import { defineConfig } from 'vitepress';
import { anchorOf } from '../parts/markdown.js';
import { extendMarkdown } from '../parts/rendering.js';
import { mendSearchDialog, searchOptions } from '../parts/search.js';

const read = (path) => readFileSync(new URL(path, import.meta.url), 'utf8');
const json = (path) => JSON.parse(read(path));
const { description, version } = json('../../package.json');

/** A shared link may have the playground's chain on the first page's address. */
const toPlayground = `if (/^#(flow\\/)?\\w+([,/][\\w,/.+-]*)?$/.test(location.hash)) addEventListener('DOMContentLoaded', () =>
  document.getElementById(location.hash.slice(1)) || location.replace('examples/playground/' + location.hash));`;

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
      page === 'index.md' && ['script', {}, toPlayground],
    ].filter(Boolean),
  themeConfig: {
    logo: { src: '/logo.svg', alt: '' },
    nav: [
      { text: 'Guide', link: '/docs/guide' },
      { text: 'Recipes', link: '/docs/recipes', activeMatch: '/docs/recipes' },
      { text: 'Reference', link: '/reference/', activeMatch: '/reference/' },
      { text: 'Playground', link: '/examples/playground/', target: '_self' },
      { text: 'Search box demo', link: '/examples/guide/', target: '_self' },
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
