import { getCurrentInstance, onMounted, onScopeDispose } from 'vue';
import { planning, startingFor, watched } from '../../kernel/aids/runs.js';
import { needFunction, needObserver } from '../../kernel/checks/checks.js';
import type { Transducer } from '../../kernel/protocol/types.js';
import type { Outlet } from '../../kernel/runtime/gate.js';
import { run } from '../../kernel/runtime/run.js';
import { createScope, hold, shut } from '../../kernel/runtime/scope.js';
import { tell, toObserver, type Listening } from '../../kernel/runtime/tell.js';
import type { UseHandler } from '../types.js';
import { needScope } from './checks.js';

/** One run. Its two functions are missing if the operator could not be set up. */
interface Input extends Outlet {
  accept?: (value: unknown) => void;
  close?: () => void;
}

/**
 * Debounces, throttles or otherwise shapes a callback in a component. It gives a function that
 * sends its argument through `operator` to `observer`. When the component goes, what has not been
 * flushed is cancelled.
 *
 * @example
 * import { useHandler } from 'preactor/vue';
 * import { onBeforeUnmount } from 'vue';
 * const setup = () => {
 *   const onText = useHandler(debounce(200), (text: string) => console.log(text)); // after a pause
 *   onBeforeUnmount(onText.flush); // and as the component goes
 *   return { onText };
 * };
 */
export const useHandler = ((operator: Transducer, given: Listening<unknown>) => {
  needScope('useHandler');
  needFunction(operator, 'useHandler');
  needObserver(given, 'useHandler');
  const observer = toObserver(given);
  const unfinished = new Set<Input>();
  planning('useHandler', unfinished);
  /** The run that takes the calls. */
  let current: Input | undefined;
  let isOver = false;

  const open = (): Input | undefined => {
    if (current || isOver) return current;
    // Once it has shut nobody listens, so a failure is reported.
    const input: Input = (current = createScope((error) =>
      tell(input.isOpen ? observer : {}, 'error', error),
    ));
    input.isFlow = true;
    unfinished.add(input);
    hold(input, () => unfinished.delete(input));
    startingFor(unfinished);
    run(
      (accept, _fail, close) => Object.assign(input, { accept, close }),
      watched('useHandler', undefined, [operator]),
      input,
      (_, value) => tell(observer, 'next', value),
      () => input === current && tell(observer, 'complete'),
    );
    return input;
  };
  const takeCurrent = (): Input | undefined => {
    const input = current;
    current = undefined;
    return input;
  };

  // So that an operator's second source is heard before the first call, but never on a server.
  if (getCurrentInstance()) onMounted(open);
  else open();
  onScopeDispose(() => {
    isOver = true;
    const input = takeCurrent();
    if (input) shut(input);
  });

  return Object.assign((value: unknown): void => open()?.accept?.(value), {
    flush: () => {
      const input = takeCurrent();
      if (input?.close) input.close();
      else if (input) shut(input);
    },
    cancel: () => {
      current = undefined;
      [...unfinished].forEach(shut);
    },
  });
}) as UseHandler<[]>;
