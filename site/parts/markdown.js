// Reading the project's Markdown.
import { readdirSync, readFileSync } from 'node:fs';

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
