// An app may hold two copies of the package. This runs random programs on today's, and again with
// one part taken from a release, and the other way round: twoCopies.js <release>
import fc from 'fast-check';
import { load } from './load.js';
import { operators } from './operators.js';
import { play } from './play.js';
import { programsFor } from './programs.js';
import { combiners, leaves } from './sources.js';

const [old, today] = await Promise.all([load(process.argv[2]), load('today')]);

const parts = {
  sources: Object.values({ ...leaves, ...combiners }).map(([name]) => name),
  operators: Object.keys(operators),
};
const mix = (host, guest, names) => ({
  ...host,
  ...Object.fromEntries(names.filter((name) => name in guest).map((name) => [name, guest[name]])),
});
const textOf = (trace) => JSON.stringify(trace);

const outcomes = {};
for (const [part, names] of Object.entries(parts)) {
  for (const kind of ['pipelines', 'reading']) {
    for (const [title, host, guest] of [
      [`released ${part} in today's ${kind}`, today, old],
      [`today's ${part} in released ${kind}`, old, today],
    ]) {
      let compared = 0;
      // Where the two copies differ by themselves, a mix may go either way.
      const agree = async (program) => {
        const pure = textOf(await play(host, kind, program));
        if (pure !== textOf(await play(guest, kind, program))) return true;
        compared++;
        return pure === textOf(await play(mix(host, guest, names), kind, program));
      };
      const property = fc.asyncProperty(programsFor(old)[kind], agree);
      const { counterexample } = await fc.check(property, { seed: 1, numRuns: 400 });
      outcomes[title] = { compared, counterexample };
    }
  }
}
console.log(JSON.stringify(outcomes));
