import { Emitter } from '#emitter';
import { accumulate } from '../../operators/accumulate.js';
import { accumulateInterval } from '../../operators/accumulateInterval.js';
import { debounce } from '../../operators/debounce.js';
import { delay } from '../../operators/delay.js';
import { distinct } from '../../operators/distinct.js';
import { filter } from '../../operators/filter.js';
import { limit } from '../../operators/limit.js';
import { mask } from '../../operators/mask.js';
import { notWithin } from '../../operators/notWithin.js';
import { onlyWithin } from '../../operators/onlyWithin.js';
import { needFunction, needObserver } from '../kernel/checks/checks.js';
import type { Transducer } from '../kernel/protocol/types.js';
import type { Observer, Source } from '../kernel/runtime/types.js';
import type { Binding } from './bind.js';
import type { Chain } from './chain.js';
import { distinctArgs } from './distinctArgs.js';
import { observe } from './observe.js';
import type { Stage } from './stage.js';

/** Arguments that go to the operator as they came. Users see the signatures in `types.ts`. */
type Given = [never, never];

const add = <F extends Methods>(facade: F, operator: unknown, group?: Stage[]): F => {
  facade.ownBinding.addStage(operator as Transducer, group);
  return facade;
};

/** The facade's prototype. */
export class Methods extends Emitter {
  declare ownBinding: Binding;
  declare '@@preactor': Source<unknown>['@@preactor'];

  get transducers(): Chain['entryPoints'] {
    return this.ownBinding.entryPoints;
  }

  accumulate(...args: Given): this {
    return add(this, accumulate(...args));
  }

  accumulateInterval(...args: Given): this {
    return add(this, accumulateInterval(...args), this.ownBinding.intervalStages);
  }

  debounce(...args: Given): this {
    return add(this, debounce(...args), this.ownBinding.timeoutStages);
  }

  delay(...args: Given): this {
    return add(this, delay(...args), this.ownBinding.timeoutStages);
  }

  distinct(predicate?: () => unknown): this {
    if (predicate === undefined) return add(this, distinctArgs);
    needFunction(predicate, 'distinct');
    return add(this, distinct(predicate));
  }

  filter(predicate: (...args: unknown[]) => unknown): this {
    needFunction(predicate, 'filter');
    return add(
      this,
      filter((args: unknown[]) => predicate(...args)),
    );
  }

  limit(n: number): this {
    return add(this, limit(n));
  }

  mask(...args: Given): this {
    return add(this, mask(...args));
  }

  notWithin(...args: Given): this {
    return add(this, notWithin(...args));
  }

  onlyWithin(...args: Given): this {
    return add(this, onlyWithin(...args));
  }

  notWhitin(...args: Given): this {
    return this.notWithin(...args);
  }

  onlyWhitin(...args: Given): this {
    return this.onlyWithin(...args);
  }

  clearOwnTimeout(): this {
    for (const stage of this.ownBinding.timeoutStages) stage.restart();
    return this;
  }

  clearOwnInterval(): this {
    this.ownBinding.silence(this.ownBinding.intervalStages);
    return this;
  }

  reset(index: number): this {
    this.ownBinding.goTo(index);
    return this;
  }

  subscribe(observer: ((value: unknown) => void) | Observer<unknown>): () => void {
    needObserver(observer);
    return observe(this, typeof observer === 'function' ? { next: observer } : observer);
  }

  dispose(): this {
    this.ownBinding.silence();
    this.ownBinding.detachFailures?.();
    this.ownBinding.detachFailures = undefined;
    return this.removeAllListeners();
  }
}
