import type { InspectedRun } from './shown.js';

/** Gives a run the name of what runs it, such as `pipe`. It is hidden, being no part of the data. */
export const titled = (title: string, run: InspectedRun): InspectedRun =>
  Object.defineProperty(run, '@@preactor/title', { value: title });

export const titleOf = (run: InspectedRun): string =>
  (run as { '@@preactor/title'?: string })['@@preactor/title'] ?? 'run';
