// What the board's bytes are, and how they compare with those of its twin.
import { sizeOf } from '../../scripts/bundleSize.js';
import { figure, table } from '../support.js';
import { bundleOf, onRoot } from './measure.js';

/** Each of the library's modules goes to the first part whose pattern its path matches. */
const PARTS = [
  [/deriv|calculation|outcomes|following/, '`derive`', 'no mixed states'],
  [/state\/|[sS]tore/, 'stores, `transaction`', 'order when a listener sets one'],
  [
    /work\/|fifo|Map\.|catchError|coalesce/,
    'work',
    'aborting, queues and order in `switchMap` and its kin',
  ],
  [
    /pipe|feeding|subject|replay|linger|isteners/,
    'shared runs',
    '`subject`, `replay` and `linger`',
  ],
  [/kernel\//, 'the kernel', 'feedback in order, failures that cost one value, checked numbers'],
  [
    /retry|repeat|defer|inputs\/|combining\/(?!join)/,
    '`retry`, `repeat`, `defer`',
    'waits, jitter, and aborting',
  ],
  [
    /sources\/|sinks\/|combining|[eE]vent/,
    'other sources and sinks',
    'events, observers, timers and merging',
  ],
  [/./, 'other operators', '`batch`, `timeout`, `startWith` and the small ones'],
];

const profile = (modules) => {
  const sums = new Map(PARTS.map((part) => [part, 0]));
  for (const [path, bytes] of Object.entries(modules)) {
    if (!path.startsWith('dist/')) continue;
    const part = PARTS.find(([pattern]) => pattern.test(path));
    sums.set(part, sums.get(part) + bytes);
  }
  return table(
    ['part', 'bytes before gzip', 'what they buy'],
    [...sums]
      .sort((a, b) => b[1] - a[1])
      .map(([[, name, gain], bytes]) => [name, figure(bytes), gain]),
  );
};

const withHooks = (folder, conditions, more) =>
  sizeOf(
    `export * from './${folder}/logic/index.ts'; export * from './${folder}/hooks.ts';`,
    conditions,
    {
      ...more,
      external: ['react'],
    },
  );

const sizesOf = (library, name, conditions, folder, more) => {
  const whole = bundleOf('board', library, conditions, more);
  const own = bundleOf('board', library, conditions, { external: [name] }).bytes;
  return { ...whole, own, share: whole.bytes - own, hooked: withHooks(folder, conditions, more) };
};

const oursOn = (entry, more) => {
  const sizes = sizesOf('preactor', 'preactor', ['production'], 'examples/board/src', more);
  const fewer = bundleOf('board', 'preactor', ['production'], {
    alias: { 'preactor/mini': `./bench/size/fewer/${entry}.js` },
    external: ['left-out'],
  });
  return { ...sizes, fewer: fewer.bytes - sizes.own };
};

/** The board's sizes from `mini`, from the root, and on RxJS. */
export const boardSizes = () => {
  const theirs = sizesOf('RxJS', 'rxjs', ['es2015'], 'bench/board');
  return {
    mini: oursOn('mini'),
    root: oursOn('root', onRoot),
    theirs: { ...theirs, fewer: theirs.share },
  };
};

export const boardSections = ({ mini, root, theirs }) => {
  const row = (title, key) => [
    title,
    ...[mini, root].map((ours) => `${figure(ours[key])} (${figure(ours[key] / theirs[key], 2)} ×)`),
    figure(theirs[key]),
  ];
  return {
    'size-board': table(
      ['the board', '`mini`', 'root', 'RxJS 7, `es2015`'],
      [
        row('the logic with its library', 'bytes'),
        row("the app's own code", 'own'),
        row("the rest, which is the library's share", 'share'),
        row("that share, with only the RxJS version's guarantees", 'fewer'),
        row('the logic, its library and the hooks', 'hooked'),
      ],
    ),
    'size-profile': profile(mini.modules),
  };
};
