// An app may hold two copies of the package. This runs random programs on today's, and again with
// one part taken from a release, and the other way round: twoCopies.js <release>
import fc from 'fast-check';
import { load } from './load.js';
import { operators } from './operators.js';
import { play } from './play.js';
import { programs } from './programs.js';
import { combiners, leaves } from './sources.js';
import { textOf } from './world.js';

const [old, today] = await Promise.all([load(process.argv[2]), load('today')]);
const isOffered = (program) =>
  Object.keys(today).every((name) => name in old || !JSON.stringify(program).includes(`"${name}"`));

const sources = [
  ...Object.keys({ ...leaves, ...combiners }),
  'fromEvent',
  'create',
  'from',
  'defer',
];
const mixes = [
  ['sources', sources, ['pipelines', 'reading']],
  ['operators', Object.keys(operators), ['pipelines', 'reading', 'keys']],
  ['stores', ['store', 'toStore'], old.derive ? ['graphs'] : []],
];
const outcomes = {};
for (const [part, names, kinds] of mixes) {
  for (const kind of kinds) {
    for (const [title, host, guest] of [
      [`released ${part} in today's ${kind}`, today, old],
      [`today's ${part} in released ${kind}`, old, today],
    ]) {
      const mixed = { ...host };
      for (const name of names) mixed[name] = guest[name];
      let compared = 0;
      // Where the two copies differ by themselves, a mix may go either way.
      const agree = async (program) => {
        const pure = textOf(await play(host, kind, program));
        if (pure !== textOf(await play(guest, kind, program))) return true;
        compared++;
        return pure === textOf(await play(mixed, kind, program));
      };
      const property = fc.asyncProperty(programs[kind].filter(isOffered), agree);
      const { counterexample } = await fc.check(property, { seed: 1, numRuns: 400 });
      outcomes[title] = { compared, counterexample };
    }
  }
}
console.log(JSON.stringify(outcomes));
