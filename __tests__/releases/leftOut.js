// The mends since the latest release. Each has the shape of the programs in which it can show, and
// the lines of their traces that it takes away. All their other lines are still compared, and fixed
// tests hold the right result of each. A new release empties this list.

const has = (part, text) => JSON.stringify(part).includes(text);
const lastToAnswer = (chain) =>
  chain.findLast(({ name }) => /^(coalesce|mapAsync|mapLatest|perKey)/.test(name))?.name;

/** Whether `line` is a value of a handler's run, after one of a run with later `deps`. */
const isOvertaken = (line, earlier) => {
  const depsOf = ({ kind, who }) => (kind === 'next' && who.match(/^observer (\d+)\.(\d+)/)) || [];
  const [, id, dep] = depsOf(line);
  return earlier.map(depsOf).some(([, other, later]) => other === id && +later > +dep);
};

export const leftOut = {
  "a call and a flush follow a change of deps, and mapLatest's old answer comes last": {
    canShow: (kind, { chains, moves, flushesIn, cleanup, childCallsIn }) =>
      /handlers|drafts/.test(kind) &&
      has(moves, '"deps"') &&
      chains.some((chain) => lastToAnswer(chain)?.startsWith('mapLatest')) &&
      (flushesIn === 'afterCall' ||
        cleanup === 'sendAndFlush' ||
        cleanup === 'send' ||
        childCallsIn !== 'none'),
    takesAway: isOvertaken,
  },

  'a producer that is not async returns a promise whose rejection it has handled': {
    canShow: (_, program) => has(program, '"connecting"'),
    takesAway: ({ kind, what }) => kind === 'uncaught' && what === '"no connection"',
  },
};
