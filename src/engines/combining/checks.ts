// Like those of `kernel/checks/checks.ts`, this check is left out of the production build.
import { need, needNoMixUp, needOptions } from '../../kernel/checks/checks.js';
import { isSource } from '../../kernel/runtime/source.js';

export const needRestartable = (input: unknown, options: unknown, name: string): void => {
  needNoMixUp(input, '@@transducer/step', name);
  need(isSource(input) || typeof input === 'function', name, 'a source or a function');
  needOptions(options, name);
};
