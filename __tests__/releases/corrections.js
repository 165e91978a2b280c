// The rules for wrong results that are corrected, and refusals that are lifted.
import { has, is, isAmid, isAsJoins, isMade, ITERABLE, iterableOf, SINKS } from './events.js';
import { streams } from './inputs.js';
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
  // Ahead of the next rule, whose view leaves out the event that this one looks for.
  {
    name: 'an input that ends with a failure has no last line',
    why: 'corrected: the cut line was delivered',
    releases: [SECOND],
    viewFor: ({ before }) =>
      before.some((event) => is(event, 'call', 'failure before lines')) &&
      upTo((event) => is(event, 'call', 'failure before lines')),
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
    name: 'a source under an until that has been told already starts no work, and is not heard',
    why: 'corrected: defer sent its request, with a live signal',
    releases: [FIRST, SECOND],
    viewFor: ({ program }) => {
      const isTold = (event) => is(event, 'open') && event.who.endsWith('until/aside');
      const isAbort = (event) => is(event, 'do', 'abort') || is(event, 'act', 'abort');
      const startsRun = (event) =>
        (is(event, 'do') && event.who) ||
        isMade(event, /source$/) ||
        (is(event, 'call') && /perKey/.test(event.who));
      return (
        has(program, /"until"/) &&
        upTo(
          (event, i, trace) =>
            isTold(event) || (startsRun(event) && trace.slice(0, i).some(isAbort)),
        )
      );
    },
  },
  {
    name: 'nor does a source that a callback returns once the run has been left or stopped',
    why: 'corrected: as above',
    releases: [FIRST, SECOND],
    viewFor: () =>
      upTo(
        (event, i, trace) =>
          isMade(event, /source$/) &&
          (/catchError/.test(event.who) ||
            trace
              .slice(0, i)
              .some((other) => is(other, 'act', 'leave') && event.who.startsWith(other.who))),
      ),
  },
  {
    name: 'a cleanup that throws in a combined source goes where it would go without that',
    why: 'corrected: it was uncaught',
    releases: [SECOND],
    viewFor: ({ program, before }) =>
      has(program, /"combiner".*"badCleanup"/) &&
      before.some((event) => is(event, 'uncaught', 'cleanup')) &&
      upTo((event) => is(event, 'close')),
  },
  {
    name: 'the runs of one key never overlap',
    why: 'corrected: a new write overtook an old one',
    releases: [SECOND],
    viewFor: ({ program }) =>
      has(program, /"perKey","n":[13]/) && upTo((event) => isMade(event, /perKey/)),
  },
  {
    name: 'iterateAsync reads inner streams on demand',
    why: 'corrected: they piled up in memory',
    releases: [SECOND],
    viewFor: ({ kind }) =>
      kind === 'reading' &&
      upTo((event) => isMade(event, new RegExp(`\\) (${Object.keys(streams).join('|')})$`))),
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
