// Jest, Vitest and Sinon share a clock that can fake `queueMicrotask` and `nextTick`, as jobs.
import type { Fail } from '../../kernel/runtime/attempt.js';
import { hold, type Scope } from '../../kernel/runtime/scope.js';

type Task = (...args: unknown[]) => void;
type Enqueue = ((task: Task, ...args: unknown[]) => void) & { clock?: unknown };

export const fakedJobs = (): { func: Task }[] =>
  (setTimeout as { clock?: { jobs?: { func: Task }[] } }).clock?.jobs ?? [];

/**
 * A job that throws stays on the clock, which then never finishes an advance. So while `scope` is
 * open, `fail` takes what a job throws.
 */
export const catchFakedJobs = (scope: Scope, fail: Fail): void => {
  const caught =
    (task: Task): Task =>
    (...args) => {
      try {
        task(...args);
      } catch (error) {
        if (!scope.isOpen) throw error;
        fail(error);
      }
    };
  const wrap = <Name extends string>(
    holder: Record<Name, Enqueue> | undefined,
    name: Name,
  ): void => {
    const faked = holder?.[name];
    if (!faked?.clock) return;
    const wrapper: Enqueue = (task, ...args) => faked(caught(task), ...args);
    holder![name] = Object.assign(wrapper, faked);
    hold(scope, () => {
      if (holder![name] === wrapper) holder![name] = faked;
    });
  };
  for (const job of fakedJobs()) job.func = caught(job.func);
  wrap(globalThis, 'queueMicrotask');
  wrap(globalThis.process, 'nextTick');
};
