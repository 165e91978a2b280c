// All that the comparison lets through. Each rule stands for a mend of the latest release, and says
// how to get the right result from that release. The two traces must then agree as any others.
//
//   edits     replacements in the release's source
//   rewrite   a change to the program that the release runs
//   view      takes both traces, and gives them without what may still differ

const has = (program, pattern) => pattern.test(JSON.stringify(program));
const isLoop = (kind) => kind === 'reading' || kind === 'slowLoops';
const untimed = (event) => ({ ...event, step: 0, turn: 0 });
const onBoth =
  (view) =>
  (...traces) =>
    traces.map(view);

/** Lets the cleanups of a handler's run come anywhere before the next look at what is attached. */
const withCleanupsLast = (trace) => {
  const isCleanup = ({ kind, what }) => /close|aborted/.test(kind) || what === '"finalize"';
  const cleanups = [];
  return trace.flatMap((event) => {
    if (isCleanup(event)) cleanups.push(untimed(event));
    else if (event.kind !== 'attached') return event;
    else return [...cleanups.splice(0).sort((a, b) => (a.id < b.id ? -1 : 1)), event];
    return [];
  });
};

/** Hands the drop of a handler's run, which waits for a microtask, to the program as well. */
const earlyDrop = [
  'hooks/handlerLife.ts',
  'queueMicrotask(',
  `((drop) => [next === 'left' && globalThis.drops.push(drop), queueMicrotask(drop)])(`,
];

export const rules = [
  {
    name: 'an inner stream gets its first read at once',
    appliesTo: isLoop,
    edits: [
      [
        'demand/pace.ts',
        'const wait = (): Promise<void> | undefined =>',
        'let reads = 0; const wait = () => !reads++ ? undefined :',
      ],
    ],
  },
  {
    // Hides when the loop ends, and whether a failed close is thrown by it or is uncaught.
    name: 'a loop waits for its inner streams to close, and throws if that fails',
    appliesTo: isLoop,
    view: (before, after) => {
      const isEnd = ({ who, kind }) => who === 'loop' && kind !== 'next' && kind !== 'act';
      const isFailedClose = ({ what }) => what === '"failed close"';
      const [early, late] = [before.find(isEnd), after.find(isEnd)];
      if (!early || !(late?.time >= early.time)) return;
      const isThrown = isFailedClose(late) && early.kind !== 'error';
      if (early.id !== late.id && !isThrown) return;
      const mayGo = (event) =>
        isEnd(event) ||
        (late.kind === 'error' && event.kind === 'uncaught' && isFailedClose(event));
      return [before, after].map((trace) => trace.filter((event) => !mayGo(event)));
    },
  },
  {
    // The release runs with no limit. Hides when today's timeout comes, and all that follows it.
    name: 'a timeout does not count the time of a slow loop',
    appliesTo: (kind, program) =>
      isLoop(kind) &&
      has(program, program.pause ? /"timeout"/ : /"timeout".*"(\w+Map|mapAsync|perKey)"/),
    rewrite: { hasNoTimeout: true },
    view: (before, after) => {
      const expiry = after.findIndex(({ kind }) => kind === 'expired');
      return [before, after].map((trace) =>
        trace
          .slice(0, expiry < 0 ? Infinity : expiry)
          .map((event) => ({ ...event, id: event.id.replace(/"timers":\d+/, '') })),
      );
    },
  },
  {
    name: "a key's new run does not wait for one that keeps no order",
    appliesTo: (kind, { chain }) =>
      kind === 'keys' && has(chain[0], /^{"name":("delay"|"mergeMap","n":0|"catchError")/),
    rewrite: { hasKeyForEachRun: true },
  },
  {
    name: 'the failure of a second source or of a cleanup does not cost the last line',
    appliesTo: (_, program) => has(program, /"splitLines"/),
    edits: [
      [
        'text/markTheEnd.ts',
        'broken = origin;',
        `if (error !== 'aside' && error !== 'cleanup') broken = origin;`,
      ],
    ],
  },
  {
    name: "a handler's old run closes before the new one opens",
    appliesTo: (kind) => kind === 'handlers',
    edits: [earlyDrop],
    rewrite: { dropsBeforeEffects: true },
    view: onBoth(withCleanupsLast),
  },
  {
    name: "a handler's retired run does nothing until it is flushed or dropped",
    appliesTo: (kind) => kind === 'handlers',
    edits: [earlyDrop],
    rewrite: { dropsBeforeTicks: true },
    view: onBoth(withCleanupsLast),
  },
  {
    name: 'a call at unmount is delivered if a flush follows',
    appliesTo: (kind, { cleanup }) => kind === 'handlers' && cleanup === 'sendAndFlush',
    edits: [
      [
        'hooks/handlerLife.ts',
        `if (phase === 'leaving' || phase === 'left') return;`,
        `if (phase === 'leaving' || phase === 'left') if (value === 'last') open().hear(); else return;`,
      ],
      ['hooks/handlerLife.ts', 'run.launch();', `if (/^le/.test(phase)) run.hear(); run.launch();`],
      ['hooks/handlerRun.ts', 'mute: () => {', `hear: () => settleAs('finishing'), mute: () => {`],
    ],
  },
];
