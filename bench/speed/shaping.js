// Operators that hold or combine values, under a burst from subjects.
import { subjectLibraries } from './subjectLibraries.js';

const VALUES = 10_000;
const HOUR = 3_600_000;

/** Sends a burst to the `inputs` in turn. Gives how many values come out, and the last of them. */
const burst = (inputs, output) => {
  let count = 0;
  let last;
  output.subscribe((value) => {
    count++;
    last = value;
  });
  for (let n = 0; n < VALUES; n++) inputs[n % inputs.length].next(n);
  for (const input of inputs) input.complete();
  return [count, last];
};

const through =
  (operatorOf) =>
  (library, input = library.subject()) =>
    burst([input], library.chain(input, operatorOf(library)));

const jobs = {
  debounce: through(({ debounce }) => debounce(HOUR)),
  throttle: through(({ throttle }) => throttle(HOUR, { leading: true, trailing: false })),
  batch: ({ subject, chain, batch, filter }, input = subject()) =>
    // RxJS ends with an empty one.
    burst(
      [input],
      chain(
        input,
        batch({ size: 100, maxWait: HOUR }),
        filter((all) => all.length),
      ),
    ),
  replay: ({ subject, replay }, input = subject()) => burst([input], replay(input)),
  combineLatest: ({ subject, chain, combineLatest }, inputs = [subject(), subject()]) =>
    burst(inputs, chain(combineLatest(...inputs))),
};

const work = (title, job) => ({
  title,
  unit: ['value', VALUES],
  contestants: Object.fromEntries(
    Object.entries(subjectLibraries).map(([name, load]) => [
      name,
      async () => {
        const library = await load();
        for (const other of Object.values(jobs)) other(library);
        return () => job(library);
      },
    ]),
  ),
});

export const shaping = {
  debouncing: work('`debounce`, in a burst', jobs.debounce),
  throttling: work('`throttle`, in a burst', jobs.throttle),
  batching: work('`batch` by size and time', jobs.batch),
  replaying: work('`replay` of a subject', jobs.replay),
  combining: work('`combineLatest` of two subjects', jobs.combineLatest),
};
