// What the board's bytes are, and how they compare with those of its twin.
import { sizeOf } from '../../scripts/bundleSize.js';
import { figure, table } from '../support.js';
import { bundleOf } from './measure.js';

/** Each of the library's modules goes to the first part whose pattern its path matches. */
const PARTS = [
  [
    /state\/(graph|inputs|deriv)|derive/,
    '`derive`',
    'no mixed states, and one walk for each change',
  ],
  [/state\/|[sS]tore/, 'stores, `transaction`', 'order when a listener sets one'],
  [/inputs\//, 'inputs', 'a callback may return any promise, iterable, stream or observable'],
  [
    /work\/|fifo|Map\.|catchError|coalesce/,
    'work',
    'aborting, queues and order in `switchMap` and its kin',
  ],
  [
    /pipe|feeding|subject|replay|linger/,
    'shared runs',
    "`subject`, `replay`, `linger`, and an emitter's `on` and `off`",
  ],
  [
    /runtime\/|protocol\/|checks\//,
    'the core',
    'feedback in order, failures that cost one value, checked numbers',
  ],
  [
    /sources\/|sinks\/|combining|events/,
    'other sources and sinks',
    '`retry`, `repeat`, events, observers and timers',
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

const withHooks = (logic, hooks, conditions) =>
  sizeOf(`export * from './${logic}/index.ts'; export * from './${hooks}';`, conditions, {
    external: ['react'],
  });

export const boardSections = () => {
  const [ours, theirs] = [
    ['preactor', 'preactor', ['production'], 'examples/board/src'],
    ['RxJS', 'rxjs', ['es2015'], 'bench/board'],
  ].map(([library, name, conditions, folder]) => {
    const whole = bundleOf('board', library, conditions);
    const own = bundleOf('board', library, conditions, { external: [name] }).bytes;
    const hooked = withHooks(`${folder}/logic`, `${folder}/hooks.ts`, conditions);
    return { ...whole, own, share: whole.bytes - own, hooked };
  });
  const row = (title, key) => [
    title,
    figure(ours[key]),
    figure(theirs[key]),
    `${figure(ours[key] / theirs[key], 2)} ×`,
  ];
  return {
    'size-board': table(
      ['the board', 'preactor', 'RxJS 7, `es2015`', 'as large'],
      [
        row('the logic with its library', 'bytes'),
        row("the app's own code", 'own'),
        row("the rest, which is the library's share", 'share'),
        row('the logic, its library and the hooks', 'hooked'),
      ],
    ),
    'size-profile': profile(ours.modules),
  };
};
