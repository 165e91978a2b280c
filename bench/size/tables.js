import { figure, table } from '../support.js';
import { programOf, sizeOf, sizeOfImports } from '../../scripts/bundleSize.js';
import { boardSections, boardSizes } from './board.js';
import { bundleOf, onRoot, sizesOf } from './measure.js';
import { scenarios } from './scenarios.js';

const RXJS = ['RxJS', 'es2015', 'RxJS9'];
const STREAM_PEERS = [...RXJS, 'wonka', 'callbag', 'most'];
const BASE = ['flow', 'fromEvent'];
const LIST_PEERS = ['transducist', 'remeda', 'Ramda'];

/** What `name` weighs alone, and what it adds to the base. */
const costOf = (name, from) => [
  figure(sizeOfImports([name], from)),
  BASE.includes(name)
    ? ''
    : `+${figure(sizeOfImports([...BASE, name], from) - sizeOfImports(BASE, from))}`,
];

const exportsTable = async () => {
  const [root, mini] = [await import('preactor'), await import('preactor/mini')];
  const inMini = (name) => {
    if (!(name in mini)) return ['not there', ''];
    return mini[name] === root[name] ? ['the same', ''] : costOf(name, 'preactor/mini');
  };
  const rows = Object.keys(root)
    .filter((name) => !['default', 'preactor'].includes(name))
    .map((name) => [`\`${name}\``, ...costOf(name), ...inMini(name)]);
  const [inRoot, asTwins] = ['preactor', 'preactor/mini'].map((from) =>
    figure(sizeOfImports(BASE, from)),
  );
  return `"Adds" is on top of \`flow\` and \`fromEvent\`, which together are ${inRoot} bytes, or ${asTwins} in \`mini\`.\n\n${table(['name', 'alone', 'adds', 'alone, in `mini`', 'adds, in `mini`'], rows)}`;
};

const hooksTable = () =>
  table(
    ['hooks', 'React', 'Preact', 'Vue'],
    [['useStore'], ['useSource'], ['useHandler'], ['useStore', 'useSource', 'useHandler']].map(
      (names) => [
        names.length > 1 ? "all, with Vue's `fromRef`" : `\`${names}\``,
        ...['react', 'preact', 'vue'].map((framework) => {
          const all = names.length > 1 && framework === 'vue' ? [...names, 'fromRef'] : names;
          return figure(
            sizeOf(programOf(all, `preactor/${framework}`), undefined, { external: [framework] }),
          );
        }),
      ],
    ),
  );

const facadeTable = () =>
  table(
    ['a debounced `keyup`', 'bytes'],
    Object.entries({
      'with `pipe`': `import { pipe, fromEvent, debounce } from 'preactor'; pipe(fromEvent(el, 'keyup'), debounce(200)).on('keyup', show);`,
      'with the facade': `import preactor from 'preactor'; preactor(el, 'keyup').debounce(200).on('keyup', show);`,
    }).map(([style, program]) => [style, figure(sizeOf(program))]),
  );

/** Measures everything, and gives each table under the name of its place in the docs. */
export const sizeSections = async () => {
  const sizes = Object.fromEntries(Object.keys(scenarios).map((name) => [name, sizesOf(name)]));
  const board = boardSizes();
  Object.assign(sizes.board, {
    preactor: board.root.bytes,
    mini: board.mini.bytes,
    default: bundleOf('board', 'preactor', [], onRoot).bytes,
  });
  const cells = (name, libraries) =>
    libraries.map((library) => (sizes[name][library] ? figure(sizes[name][library]) : ''));
  const titles = {
    mini: '`mini`',
    miniFlow: '`mini`, with `flow`',
    preactor: 'root',
    flow: 'root, with `flow`',
    default: 'root, default build',
    most: '@most/core',
    RxJS: 'RxJS 7',
    es2015: 'RxJS 7, `es2015`',
    RxJS9: 'RxJS 9 beta',
  };
  const compare = (names, columns) =>
    table(
      ['scenario', ...columns.map((column) => titles[column] ?? column)],
      names.map((name) => [`${name}: ${scenarios[name]}`, ...cells(name, columns)]),
    );
  const [small, onFlow, RxJS, wonka] = cells('latest', ['miniFlow', 'flow', 'es2015', 'wonka']);
  const [ours, fromRoot, theirs] = [board.mini, board.root, board.theirs].map(({ share }) =>
    figure(share),
  );
  const streams = ['count', 'search', 'latest', 'typeahead', 'app', 'feature', 'board'];
  return {
    'size-streams': compare([...streams, 'everything'], ['mini', 'preactor', ...STREAM_PEERS]),
    'size-builds': compare([...streams, 'fluent', 'everything'], ['miniFlow', 'flow', 'default']),
    'size-lists': compare(['list', 'core'], ['preactor', 'default', ...LIST_PEERS]),
    'size-state': compare(
      ['subject', 'store', 'derive'],
      ['mini', 'preactor', 'default', ...RXJS, 'nanostores'],
    ),
    ...boardSections(board),
    'size-hooks': hooksTable(),
    'size-exports': await exportsTable(),
    'size-facade': facadeTable(),
    'size-iterate': `\`iterateAsync\` weighs ${figure(sizeOfImports(['iterateAsync']))} bytes, since it carries the runtime of a pipeline; with those three operators, ${figure(sizeOfImports(['iterateAsync', 'compose', 'splitLines', 'batch', 'mapAsync']))}.`,
    'size-headline': [
      `That is ${onFlow} bytes, minified and gzipped [for production](docs/performance.md#size), or ${small} from [\`preactor/mini\`](docs/mini.md).`,
      `The same job takes ${RxJS} in RxJS 7's smaller build, and ${wonka} in wonka, which has no error channel.`,
      `In [a whole app](#a-whole-app), the library's share is ${ours} bytes from \`mini\` and ${fromRoot} from the root, against ${theirs} for RxJS.`,
    ].join(' '),
  };
};
