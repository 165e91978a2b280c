export { array } from './array.js';
export { latestWin } from './latestWin.js';
export { log } from './log.js';
export { sum } from './sum.js';
