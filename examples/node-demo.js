// The facade on the lines of stdin: joins every two of them.
import { createInterface } from 'node:readline';
import preactor from 'preactor';

if (process.stdin.isTTY) console.log('Type two lines to see them joined. Ctrl+D ends the input.');

const lines = createInterface({ input: process.stdin, terminal: false, crlfDelay: Infinity });

let unpaired;
const join = ([before] = [], [line]) => {
  unpaired = before === undefined ? line : undefined;
  return [unpaired ?? `${before} ${line}`];
};

preactor(lines, 'line')
  .accumulate(2, true, join)
  .on('line', (joined) => console.log(`joined: ${joined}`));

// The facade has no end, so it flushes nothing; `pipe` would.
lines.on('close', () => unpaired !== undefined && console.log(`unpaired: ${unpaired}`));
