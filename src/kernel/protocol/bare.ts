import { namedConstant } from '../aids/naming.js';
import { need } from '../checks/checks.js';
import type { Transducer, Transformer } from './types.js';

/** Lets an operator that is used without a call be called too, with no argument. */
export const bare = (
  name: string,
  operator: object,
): ((next?: Transformer<unknown>) => unknown) => {
  namedConstant(name, operator);
  return namedConstant(name, (next?: Transformer<unknown>): unknown => {
    if (next === undefined) return operator;
    need(next?.['@@transducer/step'], name, 'no argument');
    return (operator as Transducer)(next);
  });
};
