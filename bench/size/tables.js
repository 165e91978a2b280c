import { figure, table } from '../support.js';
import { sizeOf, sizeOfImports } from '../../scripts/bundleSize.js';
import { boardSections } from './board.js';
import { sizesOf } from './measure.js';
import { scenarios } from './scenarios.js';

const RXJS = ['RxJS', 'es2015', 'RxJS9'];
const STREAM_PEERS = [...RXJS, 'wonka', 'callbag', 'most'];
const COLUMNS = 4;
const LIST_PEERS = ['transducist', 'remeda', 'Ramda'];

const exportsTable = async () => {
  const base = ['pipe', 'fromEvent'];
  const baseSize = sizeOfImports(base);
  const names = Object.keys(await import('preactor')).filter(
    (name) => !['default', 'preactor'].includes(name),
  );
  const cells = names.map((name) => {
    const adds = base.includes(name)
      ? ''
      : ` +${figure(sizeOfImports([...base, name]) - baseSize)}`;
    return `\`${name}\` ${figure(sizeOfImports([name]))}${adds}`;
  });
  const height = Math.ceil(cells.length / COLUMNS);
  const inColumns = (cellOf) => Array.from({ length: COLUMNS }, (_, column) => cellOf(column));
  const rows = cells
    .slice(0, height)
    .map((_, row) => inColumns((column) => cells[column * height + row] ?? ''));
  const head = inColumns((column) => `from \`${names[column * height]}\``);
  return `Each has its bytes alone, and what it adds to \`pipe\` and \`fromEvent\`, which together are ${figure(baseSize)}.\n\n${table(head, rows)}`;
};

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
  const cells = (name, libraries) =>
    libraries.map((library) => (sizes[name][library] ? figure(sizes[name][library]) : ''));
  const titles = {
    preactor: 'preactor',
    flow: 'with `flow`',
    default: 'default build',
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
  const [ours, onFlow, RxJS, wonka] = cells('latest', ['preactor', 'flow', 'es2015', 'wonka']);
  const [board, twin] = cells('board', ['preactor', 'es2015']);
  return {
    'size-streams': compare(
      ['count', 'search', 'latest', 'typeahead', 'app', 'feature', 'board', 'fluent', 'everything'],
      ['preactor', 'flow', 'default', ...STREAM_PEERS],
    ),
    'size-lists': compare(['list', 'core'], ['preactor', 'default', ...LIST_PEERS]),
    'size-state': compare(['subject', 'store'], ['preactor', 'default', ...RXJS, 'nanostores']),
    ...boardSections(),
    'size-exports': await exportsTable(),
    'size-facade': facadeTable(),
    'size-iterate': `\`iterateAsync\` weighs ${figure(sizeOfImports(['iterateAsync']))} bytes, since it carries the runtime of a pipeline; with those three operators, ${figure(sizeOfImports(['iterateAsync', 'compose', 'splitLines', 'batch', 'mapAsync']))}.`,
    'size-headline': [
      `That is ${onFlow} bytes, minified and gzipped [for production](docs/performance.md#size), or ${ours} with \`pipe\`.`,
      `The same job takes ${RxJS} in RxJS 7's smaller build, and ${wonka} in wonka, which has no error channel. Our lead is largest in a small program,`,
      `and shrinks as an app uses more: all the event logic of [a whole app](#a-whole-app) takes ${board} bytes, and ${twin} with RxJS.`,
    ].join(' '),
  };
};
