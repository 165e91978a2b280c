// Where the site renders Markdown in its own way.
import { drawTimeline, isTimeline } from './timeline.js';

const DEMOS = /examples\/(playground|guide)\//;

export const extendMarkdown = ({ renderer: { rules } }) => {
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
  rules.table_open = () => '<ScrollingTable><table>';
  rules.table_close = () => '</table></ScrollingTable>';
  // Or Vue would take the braces of an Angular template for its own.
  rules.code_inline = (...args) => code(...args).replace('<code', '<code v-pre');
};
