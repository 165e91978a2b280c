// A page for each export, and their list.
import { figure } from '../../bench/support.js';
import { sizeOf } from '../../scripts/bundleSize.js';
import { playgroundLinks } from './demos.js';
import { KINDS } from './exports.js';
import { code, frontMatter, tidyCode } from './markdown.js';
import { createMentions } from './mentions.js';

const ORDER = [...KINDS.map(([kind]) => kind), 'Types'];
const BASE = ['pipe', 'fromEvent'];

const quoted = (names) => names.map((name) => `\`${name}\``).join(', ');
const summaryOf = (about) => about.replace(/\s+/g, ' ').split(/(?<=\.) (?=[A-Z`])/)[0];

const bytesOf = (imports) => {
  const bySpecifier = Object.entries(imports).map(
    ([from, names]) => `import { ${names} } from '${from}';`,
  );
  return sizeOf(`${bySpecifier.join('')} use(${Object.values(imports).flat()});`, undefined, {
    external: ['react'],
  });
};

const baseBytes = bytesOf({ preactor: BASE });

const sizeText = ({ name, kind }, specifier) => {
  if (kind === 'Types') return 'A type adds no byte.';
  if (kind === 'Debugging and testing')
    return 'It is for development, and adds no byte where it is [kept out of production](/docs/debugging.md#turn-the-inspector-on).';
  const alone = `${figure(bytesOf({ [specifier]: [name] }))} bytes alone`;
  const method = '[minified and gzipped](/docs/performance.md#size)';
  if (BASE.includes(name)) return `It is ${alone}, ${method}.`;
  const both =
    specifier === 'preactor'
      ? { preactor: [...BASE, name] }
      : { preactor: BASE, [specifier]: [name] };
  const adds = bytesOf(both) - baseBytes;
  return `It adds **${figure(adds)} bytes** to a program with \`pipe\` and \`fromEvent\`, and is ${alone}, ${method}.`;
};

/** The first way to import it, and its own subpath if it has one. Further ways are told in words. */
const importsText = ({ name, kind, imports }) => {
  const specifiers = [
    ...new Set(imports.filter((one) => one.name === name).map(({ specifier }) => specifier)),
  ];
  const shown = specifiers.filter((one, i) => !i || one.endsWith(`/${name}`));
  const lines = shown.map(
    (one) => `import ${kind === 'Types' ? 'type ' : ''}{ ${name} } from '${one}';`,
  );
  const others = specifiers.filter((one) => !shown.includes(one));
  const aliases = [...new Set(imports.map((one) => one.name))].filter((one) => one !== name);
  return [
    code(lines.join('\n// or\n')),
    others.length && `It is in ${quoted(others)} too.`,
    aliases.length && `It is also exported as ${quoted(aliases)}.`,
  ];
};

const pageOf = async (one, { rules, recipes, elsewhere }, playground) => {
  const { name, kind, about, example, signature, types, imports } = one;
  const known = Object.entries(elsewhere).filter(([, names]) => names.length);
  const links = [
    rules && `- [Its rules](${rules.link})`,
    playground && `- [Try it in the playground](${playground})`,
    ...known.map(
      ([library, names]) => `- [In ${library}](/docs/from-rxjs.md#counterparts): ${quoted(names)}`,
    ),
  ];
  const fields = {
    description: summaryOf(about),
    exports: imports.map(({ name, specifier }) => `${specifier}:${name}`),
    otherNames: [...new Set(known.flatMap(([, names]) => names))].filter((other) => other !== name),
  };
  return [
    frontMatter(fields),
    `# ${name}${kind === 'Types' ? ' (type)' : ''}`,
    about,
    about.includes('capitalIn(') &&
      'Here `capitalIn(4)` stands for work that answers with the capital letter after four ticks.',
    example && (await tidyCode(example)),
    links.filter(Boolean).join('\n'),
    '## Import',
    ...importsText(one),
    sizeText(one, imports.find((one) => one.name === name).specifier),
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

const OTHER_RULES = {
  'preactor/inspect': '/docs/debugging.md#the-inspector',
  'preactor/testing': '/docs/testing.md',
  'preactor/legacy': '/docs/migration.md#the-order-of-stages',
  'preactor/transducers': '/docs/migration.md#from-timkendricktransducers',
};

/** A name in the docs means the root's value, so a type, or another thing of that name, is not looked for. */
const rulesElsewhere = ({ path, imports: [{ specifier }] }) =>
  path.split('/').length > 2 && (OTHER_RULES[specifier] ?? '/docs/imports.md#typescript');

export const referencePages = async (exports) => {
  const [mentionsOf, playgroundOf] = [createMentions(), playgroundLinks()];
  const pages = exports.map(async (one) => {
    const link = rulesElsewhere(one);
    const mentions = link ? { rules: { link }, recipes: [], elsewhere: {} } : mentionsOf(one.name);
    return [
      one.path,
      await pageOf(one, mentions, one.kind === 'Operators' && playgroundOf(one.name)),
    ];
  });
  return [['reference/index.md', listPage(exports)], ...(await Promise.all(pages))];
};

export const referenceSidebar = (exports) => [
  { text: 'Every export', link: '/reference/' },
  ...groupsOf(exports).map(([text, all]) => ({
    text,
    items: all.map((one) => ({ text: labelOf(one), link: `/${one.path}` })),
  })),
];
