// The questions that rules ask about a program and the events of its trace.
import { iterables } from './inputs.js';

export const is = (event, kind, ...whats) =>
  event?.kind === kind &&
  (!whats.length || whats.some((what) => event.what === JSON.stringify(what)));

/** Matches the name of an iterable that the callback of one of `operators` has returned. */
export const iterableOf = (operators = '\\w+') =>
  new RegExp(`:(${operators})\\([^:]*\\) (${Object.keys(iterables).join('|')})$`);

export const ITERABLE = iterableOf();

/** The sinks that stop at a failure. */
export const SINKS = /to(Promise|AsyncIterable|Observable)/;

export const isMade = (event, name) => is(event, 'made') && name.test(event.who);

export const isAmid = (event, name) => event.open.some((who) => name.test(who));

export const isCleanup = (event) => is(event, 'close') || is(event, 'aborted');

/** Whether an event came within the call that added a listener of one of these `kinds`. */
export const isAsJoins = ({ steps }, event, kinds) =>
  !event.turn && kinds.test(steps?.[event.step - 1]?.listen ?? '');

/** Whether the description of a program has a match for `pattern`. */
export const has = (program, pattern) => pattern.test(JSON.stringify(program));
