// Shows that the traces can see a break: prints how the programs of known.js fare.
import { known } from './known.js';
import { load } from './load.js';
import { play } from './play.js';

const libs = await Promise.all(['8929bcf', 'f1ec164', 'today'].map((commit) => load(commit)));
const isHeard = ({ kind }) => /next|error|complete|uncaught/.test(kind);

const outcomes = {};
for (const [name, [kind, program]] of Object.entries(known)) {
  const texts = [];
  for (const lib of libs) {
    texts.push(`${(await play(lib, kind, program)).filter(isHeard).map(({ id }) => id)}`);
  }
  const [good, broken, mended] = texts;
  outcomes[name] = { wasBroken: broken !== good, isMended: mended === good };
}
console.log(JSON.stringify(outcomes));
