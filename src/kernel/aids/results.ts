// Warnings about what a user's callback has returned.
import { warn } from './warn.js';

/** Things go by their tag, since those of another realm are no instances of ours. */
const tagOf = (value: unknown): string => Object.prototype.toString.call(value);

const isFunction = (value: unknown): boolean => typeof value === 'function';

const isPromise = (value: unknown): value is Promise<unknown> =>
  tagOf(value) === '[object Promise]';

const warnOfPromise = (name: string, value: unknown, verdict: unknown): void => {
  try {
    if (!isPromise(verdict) || verdict === value) return;
    // `filter((job) => job.promise)` asks whether there is one.
    const members = Object.values(Object.getOwnPropertyDescriptors(Object(value)));
    if (members.some((member) => member.value === verdict)) return;
    warn(
      `${name} got a promise from its callback, and takes it for true. To wait for the answer, get it in a mapAsync before. To ask whether there is a promise, return Boolean(promise).`,
    );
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
    warn(
      `${name} got a string from its callback, and emits each character. For one value, return [text].`,
    );
  }
};

/** The call that would clean `result` up, if it is an object that was meant as a cleanup. */
const cleanupCallOf = (result: unknown): string | undefined => {
  // An emitter comes from a chained `on`, and a timer from `setTimeout`: neither is meant so.
  const it = Object(result);
  if (typeof result !== 'object' || it.on || it.hasRef) return;
  const method = ['dispose', 'unsubscribe', 'disconnect', 'close'].find((name) =>
    isFunction(it[name]),
  );
  if (method) return `it.${method}()`;
  if (isFunction(it[(Symbol as { dispose?: symbol }).dispose!])) return 'it[Symbol.dispose]()';
};

const warnOfDisposable = (result: unknown): void => {
  try {
    const call = cleanupCallOf(result);
    if (call)
      warn(
        `create got an object from its producer, and never cleans that up. Return a function, such as () => ${call}.`,
      );
  } catch {
    // What refuses to be looked at gets no warning.
  }
};

export const warnOfCleanup = (producer: unknown, result: unknown): void => {
  if (!isPromise(result)) return warnOfDisposable(result);
  // Following a promise makes its rejection unhandled anew. That changes nothing only for one that
  // nobody else has, which is certain only of an async function's.
  if (tagOf(producer) !== '[object AsyncFunction]') return;
  void result.then((promised) => {
    if (typeof promised !== 'function') return warnOfDisposable(promised);
    warn(
      'create got a promise from its producer, and never calls the cleanup in it. Return a plain function that awaits the promise.',
    );
  });
};
