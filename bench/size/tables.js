import { figure, table } from '../support.js';
import { sizeOf, sizeOfImports, sizesOf } from './measure.js';

/** Each scenario, with what it does and the bytes that we aim to stay within. */
export const scenarios = {
  search: ['a debounced search box', 1400],
  count: ['a click counter', 1200],
  app: ['three sources and eleven operators', 2200],
  list: ['`filter, map, take` over a list', 600],
  core: ['all of `preactor/core`', 500],
  fluent: ['the facade', 3000],
  everything: ['every export', 5500],
};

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
  const compare = (names, peers) =>
    table(
      ['scenario', 'goal', 'preactor', ...peers],
      names.map((name) => [
        `${name}: ${scenarios[name][0]}`,
        figure(scenarios[name][1]),
        ...cells(name, ['preactor', ...peers]),
      ]),
    );
  const headline = ['preactor', 'wonka', 'RxJS'];
  return {
    'size-streams': compare(['search', 'count', 'app', 'fluent', 'everything'], STREAM_PEERS),
    'size-lists': compare(['list', 'core'], LIST_PEERS),
    'size-exports': await exportsTable(),
    'size-facade': facadeTable(),
    'size-headline': table(
      ['bytes, minified and gzipped', ...headline],
      ['search', 'app', 'list'].map((name) => [scenarios[name][0], ...cells(name, headline)]),
    ),
  };
};
