// What the docs say about a name: its rules, the recipes that use it, and its names elsewhere.
import { docFiles, sectionsOf } from './markdown.js';

const RECIPES = /recipes|frameworks|other-apis|guide/;
const RULES =
  'pipelines operators sources-and-sinks state transducers facade debugging testing frameworks imports migration'.split(
    ' ',
  );

const namesIn = (cell) => [...cell.matchAll(/`(\w+)[^`]*`/g)].map(([, name]) => name);

/** The names that a cell of the table of counterparts is about, less those that only explain them. */
const subjectsOf = (cell) => namesIn(cell.split(/ with | to | of |'s |;|, last/)[0]);

export const createMentions = () => {
  const sections = docFiles().flatMap(sectionsOf);
  const ruleSections = RULES.flatMap((page) => sectionsOf(`docs/${page}.md`));
  const counterparts = sections
    .find(({ link }) => link.endsWith('from-rxjs.md#counterparts'))
    .text.split('\n')
    .filter((line) => line.startsWith('|'))
    .map((line) =>
      line
        .split('|')
        .slice(1, 4)
        .map((cell) => cell.trim()),
    );

  /** Its own section, or else the first that calls it, or else the first that names it. */
  const rulesOf = (name) => {
    const named = `\`(new )?${name}[(<\`]`;
    const find = (part, pattern) =>
      ruleSections.find((section) => RegExp(pattern).test(section[part]));
    return (
      find('heading', `^${named}`) ??
      find('text', `(exported as |\\n\\| )${named}(\\.| \\| [a-z])|\\n\`(new )?${name}\\(`) ??
      find('text', `\`${name}\\(`) ??
      find('text', named)
    );
  };

  const recipesOf = (name) =>
    sections.filter(
      ({ link, text }) =>
        RECIPES.test(link) &&
        RegExp(`^import \\{[^}]*\\b${name}\\b[^}]*\\} from 'preactor`, 'm').test(text),
    );

  /** Where a cell has as many names as ours, they go in pairs. Otherwise each goes to its namesake, or to all. */
  const otherNamesOf = (name, column) =>
    counterparts.flatMap((row) => {
      const ours = subjectsOf(row[2].startsWith('the same') ? row[0] : row[2]);
      const theirs = subjectsOf(row[column]);
      const isFor = (other, i) => {
        if (theirs.length === ours.length) return ours[i] === name;
        return ours.includes(other) ? other === name : ours.includes(name);
      };
      return theirs.filter(isFor);
    });

  return (name) => ({
    rules: rulesOf(name),
    recipes: recipesOf(name),
    elsewhere: {
      RxJS: [...new Set(otherNamesOf(name, 0))],
      lodash: [...new Set(otherNamesOf(name, 1))],
    },
  });
};
