import type { Step, Transducer, Transformer } from '../../kernel/protocol/types.js';
import type { Gate } from '../../kernel/runtime/gate.js';
import { aroundReleases, isReleased } from '../../kernel/watching/releases.js';
import { watchGates } from '../../kernel/watching/seam.js';
import type { Sighting } from './sighting.js';

/** An operator, with the index of its stage. One of our own has that of the stage before it. */
export interface Placed {
  operator: Transducer;
  index: number;
  isStage: boolean;
}

/** Where a gate stands. Inside an operator that has several, both stages are that operator's. */
interface Position {
  stageBefore: number;
  stageBehind: number;
  /** The stages whose output this gate is. An operator that adds nothing shares it. */
  outputOf: number[];
}

/**
 * Gives `placed` as operators that tell `note` all that happens in their run. They add no gate and
 * nothing to the queue, so the run does just what it would do without them. `onOutput` is told the
 * stage whose output a gate is.
 */
export const withProbes = (
  placed: Placed[],
  note: Sighting['note'],
  onOutput: (gate: object, index: number) => void,
): Transducer[] => {
  const places = new WeakMap<object, Position>();
  /** The stage that is being built. The chain is built backwards. */
  let building = placed.at(-1)?.index ?? 0;
  /** The failures that are on their way along the gates, and have been counted. */
  const passing: unknown[] = [];

  const probeGate = (gate: Gate): void => {
    if (places.has(gate)) return;
    const place: Position = { stageBefore: building, stageBehind: building, outputOf: [] };
    places.set(gate, place);
    const { plainStep, raise } = gate;
    let isStepping = false;

    const step: Step<unknown> = (acc, value) => {
      if (gate.isOpen) for (const index of place.outputOf) note('value', index, value);
      isStepping = true;
      const reply = plainStep(acc, value);
      isStepping = false;
      return reply;
    };
    gate.plainStep = gate['@@transducer/step'] = step;

    gate.raise = (error, origin, isAside) => {
      // A gate catches what the operator behind it throws, at a value or at the end. All else is
      // raised by the stage before it, or by a cleanup of that stage.
      const isEnding = isReleased(gate) && !isAside;
      if (!passing.some((other) => Object.is(other, error))) {
        note('failure', isStepping || isEnding ? place.stageBehind : place.stageBefore, error);
      }
      passing.push(error);
      raise(error, origin, isAside);
      passing.pop();
    };
  };

  const markOutput = (index: number, gate: Transformer<unknown>): void => {
    const place = places.get(gate)!;
    place.stageBefore = index;
    place.outputOf.unshift(index);
    onOutput(gate, index);
  };

  const probed =
    ({ operator, index, isStage }: Placed): Transducer =>
    (next) => {
      building = index;
      if (isStage) markOutput(index, next);
      try {
        return operator(next);
      } catch (error) {
        note('failure', index, error);
        throw error;
      }
    };

  const begin: Transducer = (gate) => {
    const last = gate as Gate;
    probeGate(last);
    watchGates(last.ownRun, (_hooks, _output, gate) => probeGate(gate));
    const { outlet } = last.ownRun;
    // A run that was left before it began is not seen.
    if (!outlet.isOpen) return last;
    let kind: 'end' | 'leave';
    // At an end the last gate has shut before the outlet. The run is over once all else is released.
    aroundReleases(
      outlet,
      () => (kind = last.isOpen ? 'leave' : 'end'),
      () => note(kind),
    );
    note('start');
    return last;
  };

  const source = { operator: (first: Transformer<unknown>) => first, index: 0, isStage: true };
  return [...[source, ...placed].map(probed), begin];
};
