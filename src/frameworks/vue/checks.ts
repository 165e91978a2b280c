// Like those of `kernel/checks/checks.ts`, this check is left out of the production build.
import { getCurrentScope } from 'vue';
import { need } from '../../kernel/checks/checks.js';

export const needScope = (name: string): void =>
  need(getCurrentScope(), name, "a component's setup or an effectScope, whose end lets it go");
