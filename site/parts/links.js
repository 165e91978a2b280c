// Where the manual has an export: its rules, and the recipes that import it.
import { docFiles, sectionsOf } from './markdown.js';

const RECIPES = /recipes|frameworks|other-apis|guide/;

const RULES_BY_FOLDER = {
  mini: 'mini.md#the-twins',
  preact: 'frameworks.md#preact',
  vue: 'frameworks.md#vue',
  legacy: 'migration.md#the-order-of-stages',
  transducers: 'migration.md#from-timkendricktransducers',
  types: 'imports.md#typescript',
};

export const createLinks = () => {
  const sections = docFiles().flatMap(sectionsOf);

  /** By its folder, its `@rules` tag, or the heading that is its signature. */
  const rulesOf = ({ name, path, tags }) => {
    const page = RULES_BY_FOLDER[path.split('/').at(-2)] ?? tags.rules;
    if (page) return `/docs/${page}`;
    const own = sections.find(
      ({ heading }) => RegExp(`^\`${name}[(\`]`).test(heading) && !heading.includes(' or '),
    );
    return own?.link;
  };

  const recipesOf = ({ imports }) =>
    sections.filter(
      ({ link, text }) =>
        RECIPES.test(link) &&
        imports.some(({ name, specifier }) =>
          RegExp(`^import \\{[^}]*\\b${name}\\b[^}]*\\} from '${specifier}'`, 'm').test(text),
        ),
    );

  return (one) => ({ rules: rulesOf(one), recipes: recipesOf(one) });
};
