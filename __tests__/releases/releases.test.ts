import { readFileSync } from 'node:fs';
import { evaluate, outputOf } from '../support/node.js';
import { describeWithHistory, releases } from './history.js';

const compare = (...args) =>
  JSON.parse(outputOf(process.execPath, [`${__dirname}/index.js`, ...args]));
const differing = (outcomes) => Object.keys(outcomes).filter((kind) => outcomes[kind].difference);
const RUNS = 2000;

describeWithHistory('the comparison with the releases', () => {
  test.each(releases)('random programs do today what they did on %s', (release) => {
    for (const { agreed, difference = '' } of Object.values(
      compare(release, '--runs', `${RUNS}`),
    )) {
      expect(difference).toBe('');
      // The rules must not come to hide most of it.
      expect(agreed.none).toBeGreaterThan(RUNS / 5);
    }
  });

  test('it finds that f1ec164 broke programs of 8929bcf', () => {
    expect(differing(compare('8929bcf', '--with', 'f1ec164', '--runs', '3000'))).toEqual([
      'pipelines',
      'iterables',
      'reading',
      'facades',
    ]);
  });

  test('no rule hides any of those breaks', () => {
    const outcomes = compare('8929bcf', '--with', 'f1ec164', '--known');
    expect(Object.keys(outcomes)).toHaveLength(8);
    expect(differing(outcomes)).toEqual(Object.keys(outcomes));
  });

  test.each([
    ['a value', 'operators/skip.ts', '++count > n', '++count >= n'],
    ['the order of feedback', 'runtime/queue.ts', 'waiting.push(', 'waiting.unshift('],
    ['a timer that is left', 'sources/interval.ts', 'clearInterval(timer)', 'timer'],
  ])('it finds a planted fault in %s, against each release', (_, file, from, to) => {
    for (const release of releases) {
      const fault = JSON.stringify({ file, from, to });
      expect(differing(compare(release, '--kind', 'pipelines', '--fault', fault))).toEqual([
        'pipelines',
      ]);
    }
  });
});

test('each rule is for a correction, a lifted refusal or a line of "Upgrading"', () => {
  const [, upgrading] = readFileSync('docs/migration.md', 'utf8').split(/^## /m);
  const reasons = evaluate(`
    const { rules } = await import('./__tests__/releases/rules.js');
    console.log(JSON.stringify(rules.map(({ why }) => why)));`);
  const isSound = (why) => /^(corrected|a lifted refusal)/.test(why) || upgrading.includes(why);
  expect(upgrading).toMatch(/^Upgrading/);
  expect(reasons.filter((why) => !isSound(why))).toEqual([]);
});
