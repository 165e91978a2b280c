// Shows that the programs can see a break. Prints how many random ones, by the rule for their mend,
// went wrong from f1ec164 to b483e85, and how those of known.js fare.
import fc from 'fast-check';
import { excuse } from './compare.js';
import { known } from './known.js';
import { load } from './load.js';
import { play } from './play.js';
import { programs } from './programs.js';
import { textOf } from './world.js';

const [first, second, third, today] = await Promise.all(
  ['8929bcf', 'f1ec164', 'b483e85', 'today'].map((commit) => load(commit)),
);

/** What a program's listeners hear on each library, and what is uncaught. */
const heardOn = async (libs, kind, program, kinds = /next|error|complete|uncaught/) => {
  const texts = [];
  for (const lib of libs) {
    const heard = (await play(lib, kind, program)).filter((event) => kinds.test(event.kind));
    texts.push(textOf(heard.map((event) => ({ ...event, turn: 1 }))));
  }
  return texts;
};

const found = {};
for (const kind of ['keys', 'slowLoops', 'lines', 'handlers']) {
  const kinds = kind === 'handlers' ? /next|call/ : undefined;
  for (const program of fc.sample(programs[kind], { seed: 1, numRuns: 2000 })) {
    const [good, broken, mended] = await heardOn([second, third, today], kind, program, kinds);
    if (good === broken || good !== mended) continue;
    for (const { name } of await excuse(today, kind, program)) found[name] = (found[name] ?? 0) + 1;
  }
}

const fixed = {};
for (const [name, [kind, program]] of Object.entries(known)) {
  const texts = await heardOn([first, second, today], kind, program);
  const [good, broken, mended] = texts.map((text) => text.replace(/^step.*?:/gm, ''));
  fixed[name] = { wasBroken: broken !== good, isMended: mended === good };
}
console.log(JSON.stringify({ found, fixed }));
