import { fork } from 'node:child_process';
import { once } from 'node:events';
import { figure, table } from '../support.js';
import { works } from './works.js';

const ROUNDS = 3;
const TURNS = 25;

const answerOf = async (child) => (await once(child, 'message'))[0];

const start = async (work, name, BUILD) => {
  const env = { ...process.env, BUILD };
  const child = fork(new URL('contestant.js', import.meta.url), [work, name], { env });
  child.on('exit', (code) => {
    if (code) throw Error(`${name} failed at ${work}`);
  });
  return { child, checksum: await answerOf(child) };
};

/** The mean ms of each contestant. They take short turns, so that a slow spell of the machine hits all. */
const timesOf = async (work, names, build = 'production') => {
  const times = names.map(() => 0);
  for (let round = 0; round < ROUNDS; round++) {
    const started = await Promise.all(names.map((name) => start(work, name, build)));
    if (new Set(started.map(({ checksum }) => checksum)).size > 1) {
      throw Error(`the contestants disagree on the result of ${work}`);
    }
    for (let turn = 0; turn < TURNS; turn++) {
      for (const [i, { child }] of started.entries()) {
        child.send('go');
        times[i] += (await answerOf(child)) / (ROUNDS * TURNS);
      }
    }
    for (const { child } of started) child.kill();
  }
  return times;
};

const rowsOf = async (work, { title, unit: [unit, count], contestants }) => {
  const names = Object.keys(contestants);
  const times = await timesOf(work, names);
  const against = (i, ours) =>
    names.includes(ours) && names[i] !== ours
      ? `${figure(times[i] / times[names.indexOf(ours)], 2)} ×`
      : '';
  return names.map((name, i) => [
    i ? '' : `${title}, per ${unit}`,
    name,
    figure((times[i] * 1e6) / count, 1),
    against(i, 'preactor'),
    against(i, 'mini'),
  ]);
};

export const speedTable = async (only = process.env.WORKS?.split(',') ?? Object.keys(works)) => {
  const rows = [];
  for (const name of only) rows.push(...(await rowsOf(name, works[name])));
  return table(['work', 'contestant', 'ns', "the root's speed against it", "mini's"], rows);
};

export const inspectorTable = async () => {
  const rows = [];
  for (const name of ['events', 'subscribing', 'rebuilding', 'switching']) {
    const { title, unit } = works[name];
    const times = await timesOf(name, ['preactor', 'inspected'], 'default');
    const cells = times.map((ms) => figure((ms * 1e6) / unit[1]));
    rows.push([`${title}, per ${unit[0]}`, ...cells, `${figure(times[1] / times[0], 1)} ×`]);
  }
  return table(['work', 'ns', 'with an inspector', 'as long'], rows);
};
