import { needFunction } from '../checks/shapes.js';
import type { Input, ValueOf } from '../inputs/types.js';
import type { Operator, Transducer } from '../protocol/types.js';
import type { Gate } from '../runtime/gate.js';
import { timed, type Emit, type Timed } from '../runtime/timed.js';
import { createCrew, type Crew, type Project } from './crew.js';

export type Flattening = <In, Work extends Input<unknown>>(
  project: Project<In, Work>,
) => Operator<In, ValueOf<Work>>;

/** When an operator begins work. */
export interface Policy extends Pick<Timed, 'onValue' | 'onFailure'> {
  /** Some work has finished, so there may be room for more. */
  onRoom?: () => void;
}

/**
 * The mechanism of the operators whose callback returns work. They differ only in their policy.
 * The end waits for all work.
 */
export const flattening = (
  name: string,
  project: Project<never, unknown>,
  policyFor: (crew: Crew, output: Gate, emit: Emit) => Policy,
): Transducer => {
  needFunction(project, name);
  return timed(name, (emit, end, _, output) => {
    let ended = false;
    const advance = (): void => {
      policy.onRoom?.();
      if (ended && !crew.running.size) end();
    };
    const crew = createCrew(name, project, emit, output, advance);
    const policy = policyFor(crew, output, emit);
    return {
      ...policy,
      onEnd: () => {
        ended = true;
        advance();
      },
      onRelease: crew.abortAll,
    };
  });
};
