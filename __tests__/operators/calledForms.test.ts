import { empty, first, flatten, last } from '../../src/index.js';
import { isEven, over, refusal } from '../support/probe.js';

describe.each(Object.entries({ empty, first, flatten, last }))('%s', (name, bare) => {
  test('works the same with a call', () => {
    expect(over(bare(), ['ab', 'c'])).toEqual(over(bare, ['ab', 'c']));
  });

  test.defaultBuild('refuses an argument', () => {
    for (const wrong of [isEven, 1, null]) expect(() => bare(wrong)).toThrow(refusal(name));
  });
});
