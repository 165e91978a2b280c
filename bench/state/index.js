import { figure, inOwnProcess, median, table } from '../support.js';
import { jobs } from './jobs.js';
import { libraries } from './libraries.js';

const ROUNDS = 5;
const names = Object.keys(libraries);

const trial = (...args) =>
  inOwnProcess(new URL('trial.js', import.meta.url), args, [
    '--expose-gc',
    '--conditions=production',
  ]);

/** The libraries take turns, so that a slow spell of the machine hits all. */
const rowsOf = (job, size) => {
  const rounds = Array.from({ length: ROUNDS }, () => names.map((name) => trial(job, name, size)));
  const finished = rounds.flat().filter(({ overflows }) => !overflows);
  if (new Set(finished.map(({ result }) => result)).size > 1) {
    throw Error(`the libraries disagree on the result of ${job}`);
  }
  const middle = (i, key) => median(rounds.map((round) => round[i][key]));
  return names.map((name, i) => [
    i ? '' : jobs[job].title(figure(size)),
    name,
    ...(rounds[0][i].overflows
      ? ['overflows the stack', '', '', '']
      : [
          figure(middle(i, 'ms'), 2),
          i ? `${figure(middle(i, 'ms') / middle(0, 'ms'), 2)} ×` : '',
          figure(middle(i, 'firstMs'), 1),
          figure(Math.max(0, middle(i, 'bytes') / 1000)),
        ]),
  ]);
};

export const stateTable = () =>
  table(
    ['job', 'library', 'ms', 'our speed against it', 'ms, the first time', 'kB alive'],
    Object.entries(jobs).flatMap(([job, { size }]) => [
      ...rowsOf(job, size / 10),
      ...rowsOf(job, size),
    ]),
  );
