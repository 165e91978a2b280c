// The rules for wrong results that are corrected, and refusals that are lifted.
import { has, is, isAmid, isAsJoins, isMade, ITERABLE, iterableOf, SINKS } from './events.js';
import { releases } from './releases.js';
import { upTo, without } from './views.js';

const [FIRST, SECOND] = releases;

export const corrections = [
  {
    name: 'a later until cuts an iterable short',
    why: 'corrected: the items went on after the abort',
    releases: [SECOND],
    viewFor: ({ program }) =>
      has(program, /"until"/) &&
      upTo((event) => is(event, 'act', 'abort', 'emitAside') && isAmid(event, ITERABLE)),
  },
  {
    name: "a newer value cuts switchMap's iterable short",
    why: 'corrected: stale items came after it',
    releases: [SECOND],
    viewFor: () =>
      upTo(
        (event) => is(event, 'act', 'emit', 'emitAside') && isAmid(event, iterableOf('switchMap')),
      ),
  },
  {
    name: 'an iterable waits for a listener that takes values',
    why: "corrected: its items were lost in .on('error').on('data')",
    releases: [SECOND],
    viewFor: ({ program }) =>
      upTo((event) => isMade(event, ITERABLE) && isAsJoins(program, event, /Error$/)),
  },
  {
    name: 'from gives an observer to whatever takes one',
    why: 'a lifted refusal, and corrected: the end and the failure were lost',
    releases: [SECOND],
    viewFor: () => upTo((event) => isMade(event, /(rxSubclass|nextOrObserver)$/)),
  },
  {
    name: 'a sink that fails as it is attached hears no second failure',
    why: 'corrected: it was uncaught',
    releases: [FIRST, SECOND],
    viewFor: ({ program, before, after }) => {
      const uncaught = (trace) => trace.filter((event) => is(event, 'uncaught')).length;
      const isFewer = has(program, SINKS) && uncaught(after) < uncaught(before);
      return isFewer && without((event) => is(event, 'uncaught'));
    },
  },
  {
    name: 'iterateAsync looks after a stream before its first read',
    why: 'corrected: its failure was uncaught',
    releases: [SECOND],
    viewFor: ({ kind, before }) =>
      kind === 'reading' &&
      before.some((event) => is(event, 'uncaught', 'ENOENT', 'Error: dropped')) &&
      ((trace) => trace.filter((event) => event.who === 'loop')),
  },
  {
    name: 'iterateAsync looks after a stream that it never reads',
    why: 'corrected: its failure was uncaught',
    releases: [FIRST],
    viewFor: ({ kind, program }) =>
      kind === 'reading' &&
      has(program, /"empty"|"(take|slice)","n":0/) &&
      without((event) => is(event, 'uncaught', 'ENOENT', 'Error: dropped')),
  },
  {
    name: "the facade emits an event whose reducer clears its stage's timer",
    why: 'corrected: it was lost',
    releases: [SECOND],
    viewFor: () =>
      upTo(
        (event) =>
          event.who.startsWith('stage') && is(event, 'act', 'clearOwnTimeout', 'clearOwnInterval'),
      ),
  },
  {
    name: 'a cleanup that throws in a nested merge is not swallowed',
    why: 'corrected: nobody heard of it',
    releases: [FIRST],
    viewFor: ({ program }) =>
      has(program, /"combiner".*"badCleanup"/) && upTo((event) => is(event, 'close')),
  },
  {
    name: 'a readline that has closed is a failure',
    why: 'corrected: it never ended',
    releases: [FIRST],
    viewFor: ({ after }) =>
      after.some(({ what }) => what?.includes('readline has closed')) &&
      upTo((event) => isMade(event, /readline$/)),
  },
];
