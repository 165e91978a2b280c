// Reads and runs the timelines that the docs draw. Each line is a label and a timeline. The last
// line's label is the code that gives it: a source, or an operator for the line called `input`.
import * as root from '../../src/index.js';
import { timelines } from '../../src/testing.js';
import { runCode } from '../support/examples.js';

const library = Object.fromEntries(Object.entries(root).filter(([name]) => name !== 'default'));
const DIGITS = Object.fromEntries([...'0123456789'].map((digit) => [digit, +digit]));

/** What the labels take for granted. */
const helpers = {
  console: { log: () => {} },
  isEven: (n) => n % 2 === 0,
  lowerCase: (letter) => letter.toLowerCase(),
  capitalIn: (frames) => (letter) =>
    new Promise((resolve) => setTimeout(resolve, frames[letter] ?? frames, letter.toUpperCase())),
};

export const rowsOf = (lines) =>
  lines.map(
    (line) =>
      line
        .trim()
        .match(/^(.*?) {2,}(.*)$/)
        ?.slice(1) ?? [line],
  );

/** Gives what the last row's code really does. It needs fake timers, with the clock at 0. */
export const recordingOf = (rows) => {
  globalThis.requestAnimationFrame = (task) => setTimeout(task, 4 - (Date.now() % 4));
  globalThis.cancelAnimationFrame = clearTimeout;
  const { source, record } = timelines({ advance: jest.advanceTimersByTimeAsync });
  const sources = Object.fromEntries(
    rows.slice(0, -1).map(([name, text]) => [name, source(text, DIGITS)]),
  );
  const { made } = runCode(`export const made = ${rows.at(-1)[0]};`, {
    ...library,
    ...helpers,
    ...sources,
  });
  return record(root.isSource(made) ? made : root.flow(sources.input, made), { frames: 20 });
};
