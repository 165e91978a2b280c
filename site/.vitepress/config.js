import { readFileSync } from 'node:fs';
import { defineConfig } from 'vitepress';
import { anchorOf } from '../parts/markdown.js';
import { drawTimeline, isTimeline } from '../parts/timeline.js';

const read = (path) => readFileSync(new URL(path, import.meta.url), 'utf8');
const json = (path) => JSON.parse(read(path));
const { description, version } = json('../../package.json');

const DEMOS = /examples\/(playground|guide)\//;

/** The playground used to be the first page, so a shared link may have its chain there. */
const toPlayground = `if (/^#(flow\\/)?\\w+([,/][\\w,/.+-]*)?$/.test(location.hash)) addEventListener('DOMContentLoaded', () =>
  document.getElementById(location.hash.slice(1)) || location.replace('examples/playground/' + location.hash));`;

/** The theme calls its search dialog a button, which hides all that is in it from a screen reader. */
const searchAsDialog = {
  name: 'search-as-dialog',
  enforce: 'pre',
  transform: (code, id) =>
    id.endsWith('VPLocalSearchBox.vue')
      ? code.replace(/role="button".*?aria-haspopup="listbox"/s, 'role="dialog" aria-modal="true"')
      : undefined,
};

const extendMarkdown = ({ renderer: { rules } }) => {
  const { fence, link_open: link, code_inline: code } = rules;
  rules.fence = (tokens, i, options, env, self) => {
    const { info, content } = tokens[i];
    if (info !== 'text' || !isTimeline(content)) return fence(tokens, i, options, env, self);
    try {
      return drawTimeline(content);
    } catch (error) {
      throw Error(`${env.relativePath} has a timeline that cannot be drawn: ${error.message}`, {
        cause: error,
      });
    }
  };
  // The demos are no pages of VitePress: its router must leave them to the browser, and a chain is no anchor.
  rules.link_open = (tokens, i, ...rest) => {
    const href = tokens[i].attrGet('href');
    const html = link(tokens, i, ...rest);
    if (!DEMOS.test(href)) return html;
    return html.replace('<a ', '<a target="_self" ').replace(/#[^"]*/, href.match(/#.*/)?.[0]);
  };
  // Or Vue would take the braces of an Angular template for its own.
  rules.code_inline = (...args) => code(...args).replace('<code', '<code v-pre');
};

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
  vite: { plugins: [searchAsDialog] },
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
      options: {
        /** An export is found by its names in RxJS and lodash too. Of its page, only the top is searched. */
        async _render(source, env, md) {
          const html = await md.renderAsync(source, env);
          const { search, exports, otherNames } = env.frontmatter ?? {};
          if (search === false) return '';
          if (!exports) return html;
          const [top] = html.replace(/<figure.*?<\/figure>/gs, '').split(/<ul|<h2/);
          return otherNames.length
            ? top.replace(/(<h1[^>]*>\w+)/, `$1 (for ${otherNames.join(', ')})`)
            : top;
        },
        miniSearch: {
          searchOptions: {
            fuzzy: 0.1,
            // The page of just that name comes first, and then the other exports.
            boostDocument: (id, term) => {
              if (id.toLowerCase().includes(`reference/${term}.html`)) return 30;
              return /reference\/\w+\.html/.test(id) ? 4 : 1;
            },
          },
        },
      },
    },
  },
});
