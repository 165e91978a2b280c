import { startingFor } from '../../kernel/aids/runs.js';
import { hold } from '../../kernel/runtime/scope.js';
import type { Connect } from '../../kernel/runtime/types.js';
import { initially, resultOf } from './calculation.js';
import { changes } from './changes.js';
import { settle } from './derivation.js';
import { addListener } from './derivedListeners.js';
import { rootsOf } from './inputs.js';
import { anyChange } from './outcomes.js';
import type { Derivation, Outcome, Parts, ReadableStore } from './types.js';

/** The private side of a derived store. It is a class since getters are slow to make one by one. */
export class DerivedSide {
  readonly parts: () => Parts;
  readonly connect: Connect<unknown>;
  readonly settle: (visit: object) => Outcome;
  readonly onAnyChange: (onChange: () => void) => () => void;

  constructor(derivation: Derivation) {
    this.parts = () => ({ changes, derivation });
    this.connect = (next, error, _end, scope) => {
      startingFor(scope);
      return hold(scope, addListener(derivation, { next, error }));
    };
    this.settle = (visit) => settle(derivation, visit);
    this.onAnyChange = (onChange) =>
      addListener(
        derivation,
        anyChange(onChange, () => settle(derivation)),
      );
  }

  get initialValue(): unknown {
    return resultOf(initially(this.parts().derivation!));
  }

  get roots(): ReadableStore<unknown>[] {
    return rootsOf(this.parts().derivation!);
  }
}
