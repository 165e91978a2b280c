import { figure, inOwnProcess, table } from '../support.js';
import { works } from './works.js';

const ROUNDS = 11;
const contestant = new URL('contestant.js', import.meta.url);

const rowsOf = ([
  work,
  {
    title,
    unit: [unit, count],
    contestants,
  },
]) => {
  const names = Object.keys(contestants);
  // Taking turns, and keeping each one's best, keeps the machine's slow spells out of the ratios.
  const rounds = Array.from({ length: ROUNDS }, () =>
    names.map((name) => inOwnProcess(contestant, [work, name])),
  );
  if (new Set(rounds.flat().map(({ checksum }) => checksum)).size > 1) {
    throw Error(`the contestants disagree on the result of ${work}`);
  }
  const times = names.map(
    (_, i) => (Math.min(...rounds.map((round) => round[i].ms)) * 1e6) / count,
  );
  return names.map((name, i) => [
    i ? '' : `${title}, per ${unit}`,
    name,
    figure(times[i], 1),
    i ? `${figure(times[i] / times[0], 2)} ×` : '',
  ]);
};

export const speedTable = () =>
  table(
    ['work', 'contestant', 'ns', 'our speed against it'],
    Object.entries(works).flatMap(rowsOf),
  );
