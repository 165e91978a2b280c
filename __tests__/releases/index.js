// Compares the latest release with today's source, and prints the outcome for each kind of program:
//   node __tests__/releases/index.js [--kind k] [--runs n] [--seed n] [--fault name]
import { parseArgs } from 'node:util';
import { compare } from './compare.js';
import { faults } from './faults.js';
import { load } from './load.js';
import { programs } from './programs.js';
import { releases } from './releases.js';

const text = { type: 'string' };
const { values } = parseArgs({ options: { kind: text, runs: text, seed: text, fault: text } });
const { kind, runs = 1000, seed = 1, fault } = values;

const [release, sound] = await Promise.all([load(releases.at(-1)), load('today')]);
const today = { ...sound, ...(fault && faults[fault].plant(sound)) };
const outcomes = {};
for (const name of kind ? [kind] : Object.keys(programs)) {
  outcomes[name] = await compare(release, today, name, {
    seed: +seed,
    numRuns: +runs,
    endOnFailure: !!fault,
  });
}
console.log(JSON.stringify(outcomes, null, 2));
