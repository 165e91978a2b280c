// The programs that the comparison leaves out, by their shape: those in which a mend of the latest
// release can show. Fixed tests hold the right result of each. A new release empties this list.
import { timed } from './operators.js';

const has = (part, pattern) => new RegExp(pattern).test(JSON.stringify(part));
const holdsSource = (chain) =>
  has(chain, '"name":"(\\w+(?<!flat)Map|catchError|through|until|batch|withLatestFrom)"');

/** For each store of a graph, the places of the roots under it. */
const rootsUnder = ({ roots, nodes }) => {
  const all = roots.map((_, place) => [place]);
  for (const { inputs, isWide } of nodes) {
    const given = inputs.flatMap((place) => all.at(-1 - (place % all.length)));
    all.push(isWide ? [...roots.keys()] : given);
  }
  return all;
};

export const leftOut = {
  'a derived store is over both a toStore and the store that feeds it': (kind, graph) =>
    kind === 'graphs' &&
    rootsUnder(graph).some((places) =>
      places.some((place) => graph.roots[place] === 'fed' && places.includes(place - 1)),
    ),

  'a loop can stop while an inner input never closes': (kind, { chain, act }) =>
    has(chain ?? [], '"input":"(teeBranch|stalledCursor)"') &&
    (kind === 'reading' || (kind === 'slowLoops' && (!!act || has(chain, '"(take|timeout)"')))),

  // No other timer of these programs is longer than 5 ms.
  'a value that passes a timeout can start a timer of the same length': (_, program) =>
    has(program, `"timeout","n":[012].*"name":"(${Object.keys(timed).join('|')})"`),

  "an effect's body flushes a handler that holds no source": (kind, { flushesIn, chains }) =>
    kind === 'handlers' && flushesIn !== 'none' && !chains.every(holdsSource),

  'a handler that holds no source is called as one that may hold one goes': (kind, program) =>
    kind === 'handlers' &&
    program.childCallsIn !== 'none' &&
    has(program.moves, 'swap') &&
    program.chains.some((chain) => !holdsSource(chain)) &&
    program.chains.some((chain) => holdsSource(chain) || has(chain, 'perKey')),
};
