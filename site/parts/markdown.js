// Reading the project's Markdown.
import { readdirSync, readFileSync } from 'node:fs';
import { format } from 'prettier';

export const read = (file) => readFileSync(file, 'utf8');

export const docFiles = () =>
  readdirSync('docs')
    .filter((file) => file.endsWith('.md'))
    .map((file) => `docs/${file}`);

/** A heading's anchor as GitHub makes it, so that one link works in both places. */
export const anchorOf = (heading) =>
  heading
    .toLowerCase()
    .replace(/[^\w -]/g, '')
    .replaceAll(' ', '-');

/** A page's sections, each with its heading, its text, and its address from the root. */
export const sectionsOf = (file) =>
  read(file)
    .split(/^#+ /m)
    .slice(1)
    .map((text) => {
      const [heading] = text.split('\n', 1);
      return { heading, text, link: `/${file}#${anchorOf(heading)}` };
    });

export const titleOf = (file) => sectionsOf(file)[0].heading;

export const frontMatter = (fields) => `---\n${JSON.stringify(fields)}\n---`;

export const code = (text) => `\`\`\`ts\n${text.trim()}\n\`\`\``;

/** A block of code, laid out anew if a line is too long for the page. */
export const tidyCode = async (text, printWidth = 76) =>
  code(
    text.split('\n').some(({ length }) => length > printWidth)
      ? await format(text, { parser: 'typescript', singleQuote: true, printWidth })
      : text,
  );
