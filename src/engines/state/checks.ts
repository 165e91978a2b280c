// Like those of `kernel/checks/checks.ts`, this check is left out of the production build.
import { need } from '../../kernel/checks/checks.js';

export const needStores = (values: unknown[], name: string): void => {
  for (const value of values) {
    const { get, '@@preactor': source } = Object(value);
    need(source && get, name, 'what store, toStore or derive returns');
  }
};
