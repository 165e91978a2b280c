import { fileURLToPath } from 'node:url';

const FOCUS_RETURN = fileURLToPath(new URL('../.vitepress/theme/focusReturn.js', import.meta.url));

export const searchOptions = {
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
        // This function is sent to the browser as text, so it can use nothing from outside.
        const answers = {
          share: 'reference/pipe.html',
          unsubscribe: 'guide.html#6-clean-up',
          size: 'performance.html#size',
          bytes: 'cost.html',
        };
        if (Object.hasOwn(answers, term) && id.includes(answers[term])) return 100;
        if (id.toLowerCase().includes(`reference/${term}.html`)) return 30;
        return /reference\/\w+\.html/.test(id) ? 4 : 1;
      },
    },
  },
};

/**
 * The theme calls its search dialog a button, and nests a link in each option, which screen readers cannot follow. It also
 * drops the focus as the dialog closes.
 */
export const mendSearchDialog = {
  name: 'mend-search-dialog',
  enforce: 'pre',
  transform(code, id) {
    if (!id.endsWith('VPLocalSearchBox.vue')) return;
    return code
      .replace(
        '</script>',
        `import { useFocusReturn } from ${JSON.stringify(FOCUS_RETURN)}; useFocusReturn();</script>`,
      )
      .replace(/role="button".*?aria-haspopup="listbox"/s, 'role="dialog" aria-modal="true"')
      .replace(/(:id="'localsearch-item-.*?role="option")\s*>\s*<a/s, 'role="none"><a $1')
      .replace(/:aria-label="\[\.\.\.p\.titles.*/, '')
      .replaceAll('<kbd :aria-label', '<kbd role="img" :aria-label');
  },
};
