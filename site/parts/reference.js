// A page for each export, and their list.
import { bytesText } from './bytes.js';
import { playgroundLinks } from './demos.js';
import { runnableExample } from './example.js';
import { KINDS } from './exports.js';
import { createLinks } from './links.js';
import { code, frontMatter, tidyCode } from './markdown.js';

const ORDER = [...KINDS.map(([kind]) => kind), 'Types'];
const LIBRARIES = { rxjs: ['RxJS', 'counterparts'], lodash: ['lodash', 'from-lodash'] };

const SUFFIXES = { mini: ' (mini)', preact: ' (Preact)', vue: ' (Vue)' };

const quoted = (names) => names.map((name) => `\`${name}\``).join(', ');
const summaryOf = (about) => about.replace(/\s+/g, ' ').split(/(?<=\.) (?=[A-Z`])/)[0];

/** The first way to import it. Further ways are told in words. */
const importsText = ({ name, kind, imports }) => {
  const [first, ...others] = new Set(
    imports.filter((one) => one.name === name).map(({ specifier }) => specifier),
  );
  const aliases = [...new Set(imports.map((one) => one.name))].filter((one) => one !== name);
  return [
    code(`import ${kind === 'Types' ? 'type ' : ''}{ ${name} } from '${first}';`),
    others.length && `It is in ${quoted(others)} too.`,
    aliases.length && `It is also exported as ${quoted(aliases)}.`,
  ];
};

/** A tag begins with the other library's name for it, and may list more. What follows only explains. */
const namesInTag = (text) =>
  [...text.matchAll(/(?:^|, | or |nearly )`(\w+)(?=[`(])/g)].map(([, name]) => name);

const pageOf = async (one, exports, { rules, recipes }, playground) => {
  const { name, kind, about, tags, example, signature, types, imports } = one;
  const known = Object.keys(LIBRARIES).filter((library) => tags[library]);
  const links = [
    rules && `- [Its rules](${rules})`,
    playground && `- [Try it in the playground](${playground})`,
    ...known.map((library) => {
      const [title, anchor] = LIBRARIES[library];
      return `- [In ${title}](/docs/from-rxjs.md#${anchor}): ${tags[library]}`;
    }),
  ];
  const fields = {
    description: summaryOf(about),
    exports: imports.map(({ name, specifier }) => `${specifier}:${name}`),
    otherNames: [...new Set(known.flatMap((library) => namesInTag(tags[library])))].filter(
      (other) => other !== name,
    ),
  };
  return [
    frontMatter(fields),
    `# ${name}${kind === 'Types' ? ' (type)' : (SUFFIXES[one.path.split('/').at(-2)] ?? '')}`,
    about,
    about.includes('capitalIn(') &&
      'Here `capitalIn(4)` stands for work that answers with the capital letter after four ticks.',
    example && (await tidyCode(runnableExample(one, exports))),
    links.filter(Boolean).join('\n'),
    '## Import',
    ...importsText(one),
    bytesText(one, exports),
    '## Signature',
    await tidyCode(signature),
    types.length &&
      `See ${types.map((type) => `[\`${type}\`](/reference/types/${type}.md)`).join(', ')}.`,
    recipes.length &&
      `## Recipes that use it\n\n${recipes.map(({ heading, link }) => `- [${link.includes('guide') ? 'The guide: ' : ''}${heading}](${link})`).join('\n')}`,
  ]
    .filter(Boolean)
    .join('\n\n');
};

const labelOf = ({ name, kind, path }) =>
  kind === 'Types' ? name : path.slice('reference/'.length, -'.md'.length);

const groupsOf = (exports) =>
  ORDER.map((kind) => [
    kind,
    exports
      .filter((one) => one.kind === kind)
      .sort((a, b) => labelOf(a).localeCompare(labelOf(b), 'en')),
  ]).filter(([, all]) => all.length);

const listPage = (exports) => {
  const rowOf = (one) =>
    `| [\`${labelOf(one)}\`](/${one.path}) | ${summaryOf(one.about).replaceAll('|', '\\|')} |`;
  const tableOf = ([kind, all]) =>
    [`## ${kind}\n`, '| name | what it is for |', '| --- | --- |', ...all.map(rowOf)].join('\n');
  const hint = 'To find an operator by what you want to do, see [Operators](/docs/operators.md).';
  return [
    frontMatter({ search: false }),
    '# Every export',
    hint,
    ...groupsOf(exports).map(tableOf),
  ].join('\n\n');
};

export const referencePages = async (exports) => {
  const [linksOf, playgroundOf] = [createLinks(), playgroundLinks()];
  const pages = exports.map(async (one) => [
    one.path,
    await pageOf(one, exports, linksOf(one), one.kind === 'Operators' && playgroundOf(one.name)),
  ]);
  return [['reference/index.md', listPage(exports)], ...(await Promise.all(pages))];
};

export const referenceSidebar = (exports) => [
  { text: 'Every export', link: '/reference/' },
  ...groupsOf(exports).map(([text, all]) => ({
    text,
    items: all.map((one) => ({ text: labelOf(one), link: `/${one.path}` })),
  })),
];
