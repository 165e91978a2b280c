import fc from 'fast-check';
import { play } from './play.js';
import { programsFor } from './programs.js';
import { rules } from './rules.js';

const lineOf = ({ step, turn, time, kind, who, what = '' }) =>
  `step ${step}${turn ? `, ${time} ms` : ''}: ${kind} ${who} ${what}`;

const textOf = (trace) => trace.map(lineOf).join('\n');

/** Looks at two traces through the release's rules, one more at a time, until they agree. */
const reconcile = (release, run) => {
  let [before, after] = [run.before, run.after];
  let rule = 'none';
  for (const { name, releases, viewFor } of rules) {
    if (textOf(before) === textOf(after)) break;
    const view = releases.includes(release) && viewFor(run);
    if (view) [before, after, rule] = [view(before), view(after), name];
  }
  return { before: textOf(before), after: textOf(after), rule };
};

/**
 * Runs the same programs of one kind on a release and on a later library. Gives how many agreed,
 * by the last rule that was needed, and the smallest `difference` that no rule allows.
 */
export const compare = async (release, old, lib, kind, settings) => {
  const agreed = {};
  const agree = async (program) => {
    const traces = {
      before: await play(old, kind, program),
      after: await play(lib, kind, program),
    };
    const { before, after, rule } = reconcile(release, { kind, program, ...traces });
    if (before !== after) throw Error(`${release}:\n${before}\n\nlater:\n${after}`);
    agreed[rule] = (agreed[rule] ?? 0) + 1;
  };
  const property = fc.asyncProperty(programsFor(old)[kind], agree);
  const { failed, counterexample, errorInstance } = await fc.check(property, settings);
  if (!failed) return { agreed };
  return { agreed, difference: `${JSON.stringify(counterexample[0])}\n\n${errorInstance.message}` };
};
