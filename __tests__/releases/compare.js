import fc from 'fast-check';
import { leftOut } from './leftOut.js';
import { play } from './play.js';
import { programs } from './programs.js';
import { textOf } from './world.js';

/**
 * Runs random programs of one kind on two libraries. Gives how many did the `same`, how many were
 * `leftOut` for each reason, and the smallest `difference`.
 */
export const compare = async (release, today, kind, settings) => {
  const outcome = { same: 0, leftOut: {} };
  const property = fc.asyncProperty(programs[kind], async (program) => {
    const reason = Object.keys(leftOut).find((name) => leftOut[name](kind, program));
    if (reason) return void (outcome.leftOut[reason] = (outcome.leftOut[reason] ?? 0) + 1);
    const before = textOf(await play(release, kind, program));
    const after = textOf(await play(today, kind, program));
    if (before !== after) throw Error(`the release:\n${before}\n\ntoday:\n${after}`);
    outcome.same++;
  });
  const { failed, counterexample, errorInstance } = await fc.check(property, settings);
  if (failed)
    outcome.difference = `${JSON.stringify(counterexample[0])}\n\n${errorInstance.message}`;
  return outcome;
};
