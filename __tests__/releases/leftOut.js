// The mends since the latest release. A mend makes some programs differ on purpose. Each entry says
// which programs, and how their traces may differ. Fixed tests hold the right result of each. A new
// release empties this list.
import { textOf } from './world.js';

const has = (part, text) => JSON.stringify(part).includes(text);

/** Whether `line` is a value of a handler's run, after one of a run with later `deps`. */
const isOvertaken = (line, earlier) => {
  const depsOf = ({ kind, who }) => (kind === 'next' && who.match(/^observer (\d+)\.(\d+)/)) || [];
  const [, id, dep] = depsOf(line);
  return earlier.map(depsOf).some(([, other, later]) => other === id && +later > +dep);
};

const addsOldAnswers = (before, after) => {
  const without = (trace) => trace.filter((line, i) => !isOvertaken(line, trace.slice(0, i)));
  return after.length > before.length && textOf(without(before)) === textOf(without(after));
};

/** The shape of a handler whose last `mapLatest` is followed by an operator that `pattern` matches. */
const afterMapLatest =
  (pattern) =>
  (_, { chains, moves }) =>
    has(moves ?? [], '"deps"') &&
    chains.some((chain) => {
      const last = chain.findLastIndex(({ name }) => name.startsWith('mapLatest'));
      return last >= 0 && chain.slice(last).some(({ name }) => pattern.test(name));
    });

export const leftOut = {
  'an old answer of a concatMap or its kin after mapLatest is heard': {
    canShow: afterMapLatest(/^(concat|merge|exhaust)Map/),
    explains: addsOldAnswers,
  },

  'an old run is heard once a catchError after mapLatest has had a failure': {
    canShow: afterMapLatest(/^catchError/),
    explains: (before, after) =>
      addsOldAnswers(before, after) &&
      after.some(({ kind, who }) => kind === 'call' && /catchError/.test(who)),
  },

  'a listener of linger that leaves at a failure does not keep the run': {
    canShow: (kind) => kind === 'lingering',
    // All is the same until the socket is closed, with no pause since it has failed.
    explains: (before, after) => {
      const place = after.findIndex((line, i) => textOf([line]) !== textOf(before.slice(i, i + 1)));
      const last = after.slice(0, place).findLast(({ kind }) => /failed|attached/.test(kind));
      return after[place].id === 'close socket ' && last?.kind === 'failed';
    },
  },
};
