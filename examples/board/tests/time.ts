import { timelines } from 'preactor/testing';
import { afterEach, beforeEach, vi } from 'vitest';

beforeEach(() => void vi.useFakeTimers());
afterEach(() => {
  vi.useRealTimers();
  vi.restoreAllMocks();
});

/** Timelines in which a mark is `ms` long. */
export const framesOf = (ms) => timelines({ advance: vi.advanceTimersByTimeAsync, ms });

export const answerIn = (ms, value) =>
  new Promise((resolve, reject) =>
    setTimeout(value instanceof Error ? reject : resolve, ms, value),
  );
