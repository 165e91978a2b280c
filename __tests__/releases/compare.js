import fc from 'fast-check';
import { leftOut } from './leftOut.js';
import { play } from './play.js';
import { programs } from './programs.js';
import { textOf } from './world.js';

/** The mend that makes `after` of the trace `before`, if one does. */
const mendBetween = (before, after, kind, program) =>
  Object.keys(leftOut).find(
    (name) => leftOut[name].canShow(kind, program) && leftOut[name].explains(before, after),
  );

/**
 * Runs random programs of one kind on two libraries. Gives how many did the `same`, how many were
 * `leftOut` for each mend, and the smallest `difference`.
 */
export const compare = async (release, today, kind, settings) => {
  const outcome = { same: 0, leftOut: {} };
  const property = fc.asyncProperty(programs[kind], async (program) => {
    const [before, after] = [await play(release, kind, program), await play(today, kind, program)];
    if (textOf(before) === textOf(after)) return void outcome.same++;
    const mend = mendBetween(before, after, kind, program);
    if (!mend) throw Error(`the release:\n${textOf(before)}\n\ntoday:\n${textOf(after)}`);
    outcome.leftOut[mend] = (outcome.leftOut[mend] ?? 0) + 1;
  });
  const { failed, counterexample, errorInstance } = await fc.check(property, settings);
  if (failed)
    outcome.difference = `${JSON.stringify(counterexample[0])}\n\n${errorInstance.message}`;
  return outcome;
};
