import { events } from '../speed/emitter.js';
import { figure, inOwnProcess, table } from '../support.js';
import { flat, linear } from './works.js';

const USUAL = 100_000;
const trial = (args, flags = []) =>
  inOwnProcess(new URL('trial.js', import.meta.url), args, ['--expose-gc', ...flags]);

export const timeTable = () =>
  table(
    ['work', `ms for ${figure(USUAL)}`, `ms for ${figure(USUAL * 10)}`, 'growth'],
    Object.keys(linear).map((work) => {
      const [usual, tenfold] = [USUAL, USUAL * 10].map((n) => trial(['time', work, n]));
      return [work, figure(usual, 1), figure(tenfold, 1), `${figure(tenfold / usual, 1)} ×`];
    }),
  );

export const heapTable = () =>
  table(
    ['work', 'usual size', 'kB alive', 'ten times that', 'kB alive'],
    Object.entries(flat).map(([work, [usual]]) => [
      work,
      ...[usual, usual * 10].flatMap((n) => [figure(n), figure(trial(['heap', work, n]) / 1000)]),
    ]),
  );

export const allocationTable = () => {
  const names = Object.keys(events.contestants);
  const roomy = ['--min-semi-space-size=64', '--max-semi-space-size=64'];
  return table(
    ['measure', ...names],
    [
      [
        'bytes allocated per event',
        ...names.map((name) => figure(trial(['allocation', name], roomy), 1)),
      ],
    ],
  );
};
