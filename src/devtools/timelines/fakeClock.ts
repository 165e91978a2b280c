import { fakedJobs } from './fakedJobs.js';

/** Moves the test runner's fake timers on by `ms`. It may give a promise. */
export type Advance = (ms: number) => unknown;

const NOT_FAKE =
  'record needs fake timers: turn them on, and give timelines the function that advances them';

/** An endless chain of faked microtasks must not hang the test. */
const MOST_ROUNDS = 10_000;

/** Advances by `ms`, and makes sure that the timers have moved by just that. */
export const advanceBy = async (advance: Advance, ms: number): Promise<void> => {
  let fired = 0;
  const probes = [ms, ms + 1].map((delay) => setTimeout(() => fired++, delay));
  try {
    await advance(ms);
  } catch (cause) {
    // Some runners throw if their timers are real. Any other exception is that of a timer.
    throw ms || fired ? cause : Error(NOT_FAKE, { cause });
  } finally {
    for (const probe of probes) clearTimeout(probe);
  }
  if (!fired) throw Error(NOT_FAKE);
  if (fired > 1) throw Error(`${NOT_FAKE} by the given ms and no more`);
};

/** Lets all happen that is due at the present time. */
export const letSettle = async (advance: Advance, turn: () => Promise<unknown>): Promise<void> => {
  await turn();
  for (let round = 0; round < MOST_ROUNDS && (!round || fakedJobs().length); round++) {
    await advance(0);
    await turn();
  }
};
