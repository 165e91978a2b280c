import { figure, table } from '../support.js';
import { sizeOf, sizeOfImports } from '../../scripts/bundleSize.js';
import { sizesOf } from './measure.js';
import { scenarios } from './scenarios.js';

const STREAM_PEERS = ['wonka', 'callbag', 'RxJS', 'most'];
const LIST_PEERS = ['transducist', 'remeda', 'Ramda'];

const exportsTable = async () => {
  const base = ['pipe', 'fromEvent'];
  const baseSize = sizeOfImports(base);
  const names = Object.keys(await import('preactor')).filter(
    (name) => !['default', 'preactor'].includes(name),
  );
  const cells = names.map((name) => [
    `\`${name}\``,
    figure(sizeOfImports([name])),
    base.includes(name) ? '' : figure(sizeOfImports([...base, name]) - baseSize),
  ]);
  const half = Math.ceil(cells.length / 2);
  const rows = cells
    .slice(0, half)
    .map((left, i) => [...left, ...(cells[half + i] ?? ['', '', ''])]);
  const head = ['export', 'alone', 'adds'];
  return `\`pipe\` and \`fromEvent\` together are ${figure(baseSize)} bytes; "adds" is on top of those.\n\n${table([...head, ...head], rows)}`;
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
  const titles = { preactor: 'preactor', flow: 'with `flow`', default: 'default build' };
  const compare = (names, columns) =>
    table(
      ['scenario', ...columns.map((column) => titles[column] ?? column)],
      names.map((name) => [`${name}: ${scenarios[name]}`, ...cells(name, columns)]),
    );
  const [ours, onFlow, RxJS, wonka] = cells('latest', ['preactor', 'flow', 'RxJS', 'wonka']);
  return {
    'size-streams': compare(
      ['count', 'search', 'latest', 'typeahead', 'app', 'feature', 'fluent', 'everything'],
      ['preactor', 'flow', 'default', ...STREAM_PEERS],
    ),
    'size-lists': compare(['list', 'core'], ['preactor', 'default', ...LIST_PEERS]),
    'size-state': compare(['subject', 'store'], ['preactor', 'default', 'RxJS', 'nanostores']),
    'size-exports': await exportsTable(),
    'size-facade': facadeTable(),
    'size-iterate': `\`iterateAsync\` weighs ${figure(sizeOfImports(['iterateAsync']))} bytes, since it carries the runtime of a pipeline; with those three operators, ${figure(sizeOfImports(['iterateAsync', 'compose', 'splitLines', 'batch', 'mapAsync']))}.`,
    'size-headline': `That is ${ours} bytes, or ${onFlow} with \`flow\`, minified and gzipped [for production](docs/performance.md#size).\nThe same job takes ${RxJS} in RxJS, and ${wonka} in wonka, which has no error channel or shared runs.`,
  };
};
