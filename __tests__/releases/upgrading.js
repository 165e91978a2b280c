// The rules for what the first two releases disagree on. Each `why` quotes its line of "Upgrading",
// in docs/migration.md.
import {
  has,
  is,
  isAmid,
  isAsJoins,
  isCleanup,
  isMade,
  ITERABLE,
  iterableOf,
  SINKS,
} from './events.js';
import { releases } from './releases.js';
import { inAnyOrder, inAnyTime, inAnyTurn, upTo, upToEvent, without } from './views.js';

/** The sources and operators that can give several things in one go. */
const BURSTS =
  /"(from \w*(rxOf|rxReplay|array|enerator)|eager\w+|badCleanup|flatMap|flatten|sort|mapAll|startWith|combineLatest|merge)"/;

/** Those that can end a run, or an operator's input, as it is attached. */
const ENDS_AT_ONCE = /"(from rxOf|eagerEnd|badCleanup|first|empty|take\w*|limit|slice|mask)"/;

/** What goes from one microtask to the next, and so races with an iterable that waits for one. */
const RACERS =
  /readline|[nN]odeStream|to(Promise|AsyncIterable)|from \w*enerator|[pP]romise|rejection|startWith/;

const isJoining = (event) => is(event, 'do') && !!event.who;
const isIterable = (event) => isMade(event, ITERABLE);

/** The first iterable of a trace whose first item was not the very next thing. */
const firstOvertaken = (trace) =>
  trace.find((made, i) => {
    if (!isIterable(made)) return false;
    // The listeners that are chained on an error listener are no reason for a difference.
    const [starter, other] = trace.slice(0, i).filter(isJoining);
    const isChained =
      !other && !made.turn && starter.step === made.step && /Error/.test(starter.what);
    const next = trace
      .slice(i + 1)
      .find((event) => !isCleanup(event) && !(isChained && isJoining(event)));
    return !(is(next, 'open') && next.who === made.who);
  });

/** Whether a deed amid an iterable has to take effect at once, as it did in the first release. */
const takesEffect = ({ source }, event) => {
  if (is(event, 'act', 'throw', 'leave')) return true;
  const chain = source.leaf ? source.chain.map(({ name }) => name).join() : '';
  if (is(event, 'act', 'emit')) return chain === 'switchMap';
  return is(event, 'act', 'abort') && /^\w+Map,until$/.test(chain);
};

const AT_ONCE = 'An iterable from a flattening callback comes at once';
const READING = '`iterateAsync` runs a pipeline';

const rules = [
  {
    name: 'nothing overtakes an iterable',
    why: AT_ONCE,
    viewFor: ({ before }) => upToEvent(firstOvertaken(before), before),
  },
  {
    name: 'an iterable is ahead of other microtasks',
    why: AT_ONCE,
    viewFor: ({ program, before }) => {
      const hasLateSink = has(program, SINKS) && before.filter(isJoining).length > 1;
      const races = (event) => isIterable(event) && (event.turn > 0 || hasLateSink);
      return has(program, RACERS) && upToEvent(before.find(races), before);
    },
  },
  {
    name: 'exhaustMap drops no value for an iterable',
    why: AT_ONCE,
    viewFor: ({ before, after }) => {
      const calls = (trace) =>
        trace.filter((event) => is(event, 'call') && event.who.endsWith('exhaustMap')).length;
      return (
        calls(after) > calls(before) && upTo((event) => isMade(event, iterableOf('exhaustMap')))
      );
    },
  },
  {
    name: 'what is raised amid an iterable waits, unless it cuts that short',
    why: AT_ONCE,
    viewFor: ({ program, before }) => {
      const waits = (event) =>
        is(event, 'act') && isAmid(event, ITERABLE) && !takesEffect(program, event);
      return upToEvent(before.find(waits), before);
    },
  },
  {
    name: 'an iterable in a pipeline that feeds another is ahead of the stops of that',
    why: AT_ONCE,
    viewFor: () => upTo((event) => isIterable(event) && !/^source\/\d:\w+\([^:]*$/.test(event.who)),
  },
  {
    name: 'an iterable that comes as a listener joins is ahead of its leaving',
    why: AT_ONCE,
    viewFor: ({ program, before, after }) => {
      const isEarly = (event) => isIterable(event) && isAsJoins(program, event, /./);
      const acts = [...before, ...after].filter((event) => is(event, 'act'));
      if (!has(program, /"listen":"to/)) {
        return acts.some((event) => is(event, 'act', 'leave')) && upTo(isEarly);
      }
      const onlyFails =
        [before, after].every((trace) => trace.filter(isIterable).length === 1) &&
        !firstOvertaken(before) &&
        before.filter(isJoining).length === 1 &&
        acts.every((event) => is(event, 'act', 'throw') && /:map$/.test(event.who));
      if (!onlyFails || has(program, /toStore|"(take\w*|first|limit|slice|mask)"/))
        return upTo(isEarly);
      // A sink that stops at a failure must still hear the same, and nothing may be uncaught.
      const isOutcome = ({ kind, who }) =>
        who.startsWith('listener') || /uncaught|attached/.test(kind);
      return has(program, SINKS) && after.some(isEarly) && inAnyTime(isOutcome);
    },
  },
  {
    name: 'a chained listener after a run that has ended starts another',
    why: 'A chained `.on` after a run that has ended starts another',
    viewFor: ({ program, after }) =>
      (has(program, ENDS_AT_ONCE) || after.some((event) => is(event, 'act') && !event.turn)) &&
      upTo((event) => isIterable(event) && isAsJoins(program, event, /Error$/)),
  },
  {
    name: 'what inner work gives or throws as it starts is ahead of what waits',
    why: 'So does what an inner source gives as it is attached',
    viewFor: ({ program, before, after }) =>
      (has(program, BURSTS) ||
        has(program, WORK_FEEDS_WORK) ||
        [...before, ...after].some((event) => is(event, 'act') || isIterable(event))) &&
      upTo(
        (event) =>
          isMade(event, /\) (source|rx\w+|nextOrObserver)$/) ||
          (is(event, 'act', 'throw') && /(switch|concat|exhaust|merge)Map$/.test(event.who)),
      ),
  },
  {
    name: "an iterable that throws aborts its work's signal",
    why: AT_ONCE,
    viewFor: ({ program }) =>
      has(program, /"input":"failingGenerator"/) && without((event) => is(event, 'aborted')),
  },
  {
    name: 'an iterable that stops the run closes an async generator before it awaits again',
    why: AT_ONCE,
    viewFor: ({ program, before }) =>
      has(program, /syncGenerator/) &&
      before.some(isIterable) &&
      ((trace) => trace.filter((event) => !is(event, 'attached') || event === trace.at(-1))),
  },
  {
    name: "iterateAsync gives startWith's values before its first read",
    why: READING,
    viewFor: ({ kind, program }) =>
      kind === 'reading' &&
      has(program, /startWith/) &&
      inAnyTime((event) => is(event, 'uncaught')),
  },
  {
    name: 'iterateAsync closes an input of which no value is wanted, without a read',
    why: READING,
    viewFor: ({ kind, program }) =>
      kind === 'reading' &&
      has(program, /"empty"|"(take|slice)","n":0/) &&
      inAnyTime((event) => is(event, 'next') || is(event, 'uncaught')),
  },
  {
    name: 'iterateAsync throws the first of two failures',
    why: READING,
    viewFor: ({ kind, program }) =>
      kind === 'reading' &&
      has(program, /"deed":"throw"/) &&
      ((trace) => trace.map((event) => (is(event, 'error') ? { ...event, what: '' } : event))),
  },
  {
    name: 'iterateAsync makes its first read in a microtask',
    why: READING,
    viewFor: ({ kind }) => kind === 'reading' && inAnyTurn,
  },
  {
    name: 'cleanups come in another order',
    why: 'Cleanups run from the source towards the listener',
    viewFor: () => inAnyOrder(isCleanup),
  },
  {
    name: 'the items of an iterable come within the call, and all else is as it was',
    why: AT_ONCE,
    viewFor: ({ before }) =>
      before.some(isIterable) &&
      ((trace) =>
        inAnyTurn(inAnyOrder((event) => isCleanup(event) || is(event, 'uncaught'))(trace))),
  },
];

/** An observable's values go on to another operator with inner work, where they may wait. */
const WORK_FEEDS_WORK = /"work":\{"input":"rx\w+"\}\}.*"name":"(switch|concat|exhaust|merge)Map"/;

export const upgrading = rules.map((rule) => ({ ...rule, releases: [releases[0]] }));
