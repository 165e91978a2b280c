import { evaluate, outputOf } from '../support/node.js';
import { describeWithHistory } from './history.js';

const outcomeOf = (script, ...args) =>
  JSON.parse(outputOf(process.execPath, [`${__dirname}/${script}`, ...args]));
const RUNS = 2000;

describeWithHistory('the comparison with the release', () => {
  test('random programs do today what they did then, and no reason to leave one out is idle', () => {
    const leftOut = evaluate(`
      const { leftOut } = await import('./__tests__/releases/leftOut.js');
      console.log(JSON.stringify(Object.fromEntries(Object.keys(leftOut).map((name) => [name, 0]))));`);
    const outcomes = Object.values(outcomeOf('index.js', '--runs', `${RUNS}`));
    for (const outcome of outcomes) {
      expect(outcome.difference ?? '').toBe('');
      expect(outcome.same).toBeGreaterThan(RUNS / 2);
      for (const [name, count] of Object.entries(outcome.leftOut)) leftOut[name] += count;
    }
    const lines = Object.entries(leftOut).map(([name, count]) => `${count}\t${name}\n`);
    process.stderr.write(`Of ${RUNS * outcomes.length} programs, left out:\n${lines.join('')}`);
    expect(Object.values(leftOut)).not.toContain(0);
  });

  test("the twins of preactor/mini do what the root's names do", () => {
    const outcomes = Object.values(outcomeOf('twins.js', '--runs', `${RUNS}`));
    expect(outcomes.length).toBeGreaterThan(10);
    for (const outcome of outcomes) expect(outcome).toEqual({ same: RUNS });
  });

  const kinds = evaluate(`
    const { faults } = await import('./__tests__/releases/faults.js');
    console.log(JSON.stringify(Object.entries(faults).map(([name, { kind }]) => [name, kind])));`);

  test.each(kinds)('it finds that %s', (fault, kind) => {
    const args = ['--kind', kind, '--runs', `${RUNS}`, '--fault', fault];
    expect(outcomeOf('index.js', ...args)[kind].difference).toMatch(/the release:/);
  });
});
