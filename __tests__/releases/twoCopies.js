// An app may hold two copies of the package. This runs random programs on today's, and again with
// one part taken from a release, and the other way round: twoCopies.js <release>
import fc from 'fast-check';
import { load } from './load.js';
import { operators } from './operators.js';
import { play } from './play.js';
import { programs } from './programs.js';
import { releases } from './releases.js';
import { combiners, leaves } from './sources.js';
import { textOf } from './world.js';

const [, , release] = process.argv;
const [old, twin, today] = await Promise.all([release, release, 'today'].map((one) => load(one)));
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

const mix = (host, guest, names) => ({
  ...host,
  ...Object.fromEntries(names.map((name) => [name, guest[name]])),
});

/**
 * Where the two copies differ by themselves, a mix may go either way. It may also do what two copies
 * of the release did.
 */
const agreeOn = async (kind, host, guest, names, isWanted = isOffered) => {
  let compared = 0;
  const agree = async (program) => {
    const textOn = async (lib) => textOf(await play(lib, kind, program));
    const pure = await textOn(host);
    if (pure !== (await textOn(guest))) return true;
    compared++;
    const mixed = await textOn(mix(host, guest, names));
    return mixed === pure || mixed === (await textOn(mix(old, twin, names)));
  };
  const property = fc.asyncProperty(programs[kind].filter(isWanted), agree);
  const numRuns = kind === 'handlers' ? 1500 : 400;
  const { counterexample } = await fc.check(property, { seed: 1, numRuns });
  return { compared, counterexample };
};

const outcomes = {};
for (const [part, names, kinds] of mixes) {
  for (const kind of kinds) {
    outcomes[`released ${part} in today's ${kind}`] = await agreeOn(kind, today, old, names);
    outcomes[`today's ${part} in released ${kind}`] = await agreeOn(kind, old, today, names);
  }
}

// The hooks go by the names of operators, which the copies before 1.2.0 do not give.
const since = releases.indexOf(release) - releases.indexOf('a15967a');
if (since >= 0) {
  // Those of 1.2.0 give no more than that: see "Upgrading".
  const names = Object.keys(operators).filter((name) => since || !/batch|finalize/.test(name));
  const isWanted = ({ childCallsIn, cleanup }) =>
    since || (childCallsIn === 'none' && !/send/.test(cleanup));
  const title = "released operators in today's handlers";
  outcomes[title] = await agreeOn('handlers', today, old, names, isWanted);
}
console.log(JSON.stringify(outcomes));
