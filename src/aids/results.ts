// Warnings about what a user's callback has returned.
import { warn } from './warn.js';

/** Things go by their tag, since those of another realm are no instances of ours. */
const tagOf = (value: unknown): string => Object.prototype.toString.call(value);

const isPromise = (value: unknown): value is Promise<unknown> =>
  tagOf(value) === '[object Promise]';

const warnOfPromise = (name: string, value: unknown, verdict: unknown): void => {
  try {
    if (!isPromise(verdict) || verdict === value) return;
    // `filter((job) => job.promise)` asks whether there is one.
    const members = Object.values(Object.getOwnPropertyDescriptors(Object(value)));
    if (members.some((member) => member.value === verdict)) return;
    warn(`${name} got a promise, which counts as true: await it in a mapAsync before`);
  } catch {
    // A proxy that refuses to be looked at is no promise.
  }
};

/** Gives the `verdict` of a predicate on `value`. */
export const judged = (name: string, value: unknown, verdict: unknown): unknown => {
  if (typeof verdict === 'object') warnOfPromise(name, value, verdict);
  return verdict;
};

/** Other operators with inner work are used to split a string on purpose. */
export const warnOfText = (name: string, work: unknown): void => {
  if (typeof work === 'string' && work.length !== 1 && /^(catch|switch|exhaust)/.test(name)) {
    warn(`${name} got a string, and emits each character: return [text] for one value`);
  }
};

const warnOfDisposable = (result: unknown): void => {
  const { dispose, unsubscribe, on } = Object(result);
  // An emitter comes from a chained `on`, and is not meant as a cleanup.
  if (typeof (dispose ?? unsubscribe) !== 'function' || on) return;
  const method = dispose ? 'dispose' : 'unsubscribe';
  warn(`create got an object, which it never cleans up: return () => it.${method}()`);
};

export const warnOfCleanup = (producer: unknown, result: unknown): void => {
  if (!isPromise(result)) return warnOfDisposable(result);
  // Following a promise makes its rejection unhandled anew. That changes nothing only for one that
  // nobody else has, which is certain only of an async function's.
  if (tagOf(producer) !== '[object AsyncFunction]') return;
  void result.then((promised) => {
    if (typeof promised !== 'function') return warnOfDisposable(promised);
    warn('create got a promise, whose cleanup it never calls: return a function that awaits it');
  });
};
