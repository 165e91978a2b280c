import { need } from '../protocol/check.js';
import type { Source } from './types.js';

export const isSource = (value: unknown): value is Source<unknown> =>
  !!(value as Partial<Source<unknown>> | undefined)?.['@@preactor'];

/** Does not call `isSource`, so that a program with only `pipe` need not ship it. */
export const needSource = (value: unknown, name: string): void =>
  need(
    (value as Partial<Source<unknown>> | undefined)?.['@@preactor'],
    name,
    'from, fromEvent or fromPromise',
  );
