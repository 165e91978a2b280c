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
  combining: work('`combineLatest` of two subjects', jobs.combineLatest),
};
