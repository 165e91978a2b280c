// Compares a release with today's source, and prints the outcome for each kind of program as JSON:
//   node __tests__/releases/index.js <release> [--kind k] [--runs n] [--seed n]
// --with <commit> puts a commit in today's place, and --fault <JSON> plants one, as `load` takes it.
// --known runs only the programs of known.js, each by itself.
import { parseArgs } from 'node:util';
import { compare } from './compare.js';
import { known } from './known.js';
import { load } from './load.js';
import { programsFor } from './programs.js';

const text = { type: 'string' };
const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    with: text,
    kind: text,
    runs: text,
    seed: text,
    fault: text,
    known: { type: 'boolean' },
  },
});
const { with: later = 'today', kind, runs = 1000, seed = 1, fault } = values;
const [release] = positionals;

const [old, lib] = await Promise.all([load(release), load(later, fault && JSON.parse(fault))]);
const outcomes = {};
for (const name of kind ? [kind] : Object.keys(programsFor(old))) {
  const examples = (known[name] ?? []).map((program) => [program]);
  const run = (settings) => compare(release, old, lib, name, { seed: +seed, ...settings });
  if (values.known) {
    for (const [i, example] of examples.entries()) {
      outcomes[`${name} ${i}`] = await run({ examples: [example], numRuns: 1, endOnFailure: true });
    }
  } else {
    outcomes[name] = await run({ examples: later === 'today' ? examples : [], numRuns: +runs });
  }
}
console.log(JSON.stringify(outcomes));
