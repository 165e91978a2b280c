// What the package exports, as the compiler sees it.
import ts from 'typescript';
import { entries } from '../../scripts/entries.js';
import { createProgram, exportsOf } from '../../scripts/sourceProgram.js';
import { declarationOf } from './declaration.js';

export const KINDS = [
  ['Chains', /src\/runtime\/(flow|pipe)/],
  ['Operators', /\/operators\/\w+\.ts$/],
  ['State', /src\/(state|sources\/(store|derive|subject|replay|linger|fromStore))/],
  ['Sources', /src\/(sources|runtime\/source)/],
  ['Sinks', /src\/sinks/],
  ['Reducers', /\/reducers\/\w+\.ts$/],
  ['Transducers', /src\/(protocol|transducers)/],
  ['React', /src\/frameworks\/react/],
  ['Debugging and testing', /src\/devtools/],
  ['The fluent chain', /src\/(fluent|legacy|rootName)/],
  ['Others', /./],
];

const isType = (node) => ts.isInterfaceDeclaration(node) || ts.isTypeAliasDeclaration(node);

/** The doc comment of a declaration, with its indented timelines fenced, and its example. */
const commentOf = (node) => {
  const comment = ts.getJSDocCommentsAndTags(node).find(ts.isJSDoc)?.getText() ?? '';
  const [text, example] = comment
    .replace(/^\/\*\* ?| ?\*\/$|^ \*(?!\/) ?/gm, '')
    .split(/^@example\n/m);
  const about = `${text.trim()}\n`.replace(
    /(^ {4}.*\n)+/gm,
    (lines) => `\`\`\`text\n${lines.replace(/^ {4}/gm, '')}\`\`\`\n`,
  );
  return { about: about.trim(), example };
};

/**
 * One entry for each page. Names that differ only in case share a page, as some file systems need.
 * A type goes under `types`, and what has the name of another thing under its own subpath.
 */
export const readExports = () => {
  const program = createProgram(entries.map(({ module }) => `${module}.ts`));
  const named = entries.flatMap(({ specifier, module }) =>
    exportsOf(program, `${module}.ts`)
      .filter(([name]) => name !== 'default')
      .flatMap(([name, symbol]) =>
        symbol.declarations.map((node) => ({ name, specifier, symbol, node })),
      ),
  );
  const ofRoot = named.filter(({ specifier, node }) => specifier === 'preactor' && !isType(node));
  const folderOf = ({ name, specifier, symbol, node }) => {
    if (isType(node)) return 'types/';
    const isOther =
      ofRoot.some((one) => one.name === name) && !ofRoot.some((one) => one.symbol === symbol);
    return isOther ? `${specifier.split('/')[1]}/` : '';
  };

  const pages = new Map();
  for (const one of named) {
    const key = folderOf(one) + one.name.toLowerCase();
    pages.set(key, [...(pages.get(key) ?? []), one]);
  }
  const publicTypes = new Set(named.filter(({ node }) => isType(node)).map(({ name }) => name));

  return [...pages.values()].map((all) => {
    // Where there are several, the one that the subpaths agree on.
    const main = all.at(-1);
    const { name, node } = main;
    const comment = commentOf(node);
    if (!isType(node) && !(comment.about && comment.example))
      throw Error(`${name} can have no page: it needs a doc comment with an @example`);
    return {
      name,
      path: `reference/${folderOf(main)}${name}.md`,
      kind: isType(node)
        ? 'Types'
        : KINDS.find(([, pattern]) => pattern.test(`/${node.getSourceFile().fileName}`))[0],
      imports: all.map(({ name, specifier }) => ({ name, specifier })),
      ...comment,
      ...declarationOf(program.getTypeChecker(), name, node, publicTypes),
    };
  });
};
