// What the package exports, as the compiler sees it.
import ts from 'typescript';
import { entries } from '../../scripts/entries.js';
import { createProgram, exportsOf } from '../../scripts/sourceProgram.js';
import { declarationOf } from './declaration.js';

export const KINDS = [
  ['Chains', /runtime\/(flow|pipe)/],
  ['Operators', /\/operators\/\w+\.ts$/],
  ['State', /src\/(engines\/state|sources\/(store|derive|subject|replay|linger|fromStore))/],
  ['Sources', /src\/(sources|kernel\/runtime\/source)/],
  ['Sinks', /src\/sinks/],
  ['Twins in mini', /src\/mini\//],
  ['Reducers', /\/reducers\/\w+\.ts$/],
  ['Transducers', /src\/(kernel\/protocol|transducers)/],
  ['React', /src\/frameworks\/react/],
  ['Preact', /src\/frameworks\/preact/],
  ['Vue', /src\/frameworks\/vue/],
  ['Debugging and testing', /src\/devtools/],
  ['The fluent chain', /src\/(fluent|legacy|rootName)/],
  ['Others', /./],
];

/** What only these subpaths have gets a folder, since many of its names stand for other things too. */
const FOLDERS = ['mini', 'preact', 'vue', 'transducers', 'legacy'];

const isType = (node) => ts.isInterfaceDeclaration(node) || ts.isTypeAliasDeclaration(node);

/** The doc comment of a declaration, with its indented timelines fenced; its tags; and its example. */
const commentOf = (node) => {
  const comment = ts.getJSDocCommentsAndTags(node).find(ts.isJSDoc)?.getText() ?? '';
  const [top, example] = comment
    .replace(/^\/\*\* ?| ?\*\/$|^ \*(?!\/) ?/gm, '')
    .split(/^@example\n/m);
  const [text, ...tags] = top.split(/^@/m);
  const about = `${text.trim()}\n`.replace(
    /(^ {4}.*\n)+/gm,
    (lines) => `\`\`\`text\n${lines.replace(/^ {4}/gm, '')}\`\`\`\n`,
  );
  return {
    about: about.trim(),
    tags: Object.fromEntries(tags.map((tag) => tag.trim().split(/ (.*)/s, 2))),
    example,
  };
};

/**
 * One entry for each page. Names that differ only in case share a page, as some file systems need.
 * A type goes under `types`.
 */
export const readExports = () => {
  const program = createProgram(entries.map(({ module }) => `${module}.ts`));
  const named = entries.flatMap(({ specifier, module }) =>
    exportsOf(program, `${module}.ts`)
      .filter(([name]) => name !== 'default')
      // There they are second names for `Shared` and `SharedSubject`.
      .filter(([name]) => !(specifier === 'preactor/mini' && /^(Preactor|Subject)$/.test(name)))
      .flatMap(([name, symbol]) =>
        symbol.declarations.map((node) => ({ name, specifier, symbol, node })),
      ),
  );
  const ofRoot = named.filter(({ specifier, node }) => specifier === 'preactor' && !isType(node));
  const folderOf = ({ specifier, symbol, node }) => {
    if (isType(node)) return 'types/';
    const [, folder] = specifier.split('/');
    const isOwn = FOLDERS.includes(folder) && !ofRoot.some((one) => one.symbol === symbol);
    return isOwn ? `${folder}/` : '';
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
      imports: all.map(({ name, specifier, node }) => ({
        name,
        specifier,
        file: node.getSourceFile().fileName,
      })),
      ...comment,
      ...declarationOf(program.getTypeChecker(), name, node, publicTypes),
    };
  });
};
