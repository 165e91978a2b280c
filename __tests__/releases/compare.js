import fc from 'fast-check';
import { load } from './load.js';
import { play } from './play.js';
import { programs } from './programs.js';
import { releases } from './releases.js';
import { rules } from './rules.js';
import { textOf } from './world.js';

const edited = new Map();
/** The latest release, with the edits of some rules. */
const releaseWith = (chosen) => {
  const edits = [...new Set(chosen.flatMap(({ edits = [] }) => edits))];
  if (!edited.has(`${edits}`)) edited.set(`${edits}`, load(releases.at(-1), edits));
  return edited.get(`${edits}`);
};

/** Every choice among `items`, the smallest first. */
const choices = (items) =>
  items
    .reduce((all, item) => [...all, ...all.map((some) => [...some, item])], [[]])
    .sort((a, b) => a.length - b.length);

/** Gives the fewest rules by which the release does what `lib` does. Throws if none will do. */
export const excuse = async (lib, kind, program) => {
  const after = await play(lib, kind, program);
  let difference;
  for (const chosen of choices(rules.filter(({ appliesTo }) => appliesTo(kind, program)))) {
    const rewritten = chosen.reduce((all, { rewrite }) => ({ ...all, ...rewrite }), program);
    const before = await play(await releaseWith(chosen), kind, rewritten);
    const [expected, found] = chosen
      .reduce((traces, { view }) => view?.(...traces) ?? traces, [before, after])
      .map(textOf);
    if (expected === found) return chosen;
    difference ??= `the release:\n${expected}\n\ntoday:\n${found}`;
  }
  throw Error(difference);
};

/**
 * Runs random programs of one kind on the latest release and on `lib`. Gives how many did the
 * `same`, how many each rule `excused`, and the smallest `difference` that no rule allows.
 */
export const compare = async (lib, kind, settings) => {
  const outcome = { same: 0, excused: {} };
  const property = fc.asyncProperty(programs[kind], async (program) => {
    const needed = await excuse(lib, kind, program);
    if (!needed.length) outcome.same++;
    for (const { name } of needed) outcome.excused[name] = (outcome.excused[name] ?? 0) + 1;
  });
  const { failed, counterexample, errorInstance } = await fc.check(property, settings);
  if (failed)
    outcome.difference = `${JSON.stringify(counterexample[0])}\n\n${errorInstance.message}`;
  return outcome;
};
