import { insist } from '../kernel/checks/insist.js';
import { needFunction } from '../kernel/checks/checks.js';
import type { Name } from '../kernel/runtime/types.js';

/** A listener, or the wrapper that `once` puts around one. */
type Listener = ((...args: never[]) => unknown) & { listener?: Listener };

const unwrap = (raw: Listener): Listener => raw.listener ?? raw;

const isFor = (listener: Listener) => (raw: Listener) =>
  raw === listener || raw.listener === listener;

const add = <E extends Emitter>(emitter: E, name: Name, raw: Listener, atFront?: boolean): E => {
  needFunction(raw, 'on');
  if (emitter.listenerCount('newListener')) emitter.emit('newListener', name, unwrap(raw));
  const others = emitter.rawListeners(name);
  emitter.listenersByName[name] = atFront ? [raw, ...others] : [...others, raw];
  return emitter;
};

const wrapOnce = (emitter: Emitter, name: Name, listener: Listener): Listener => {
  needFunction(listener, 'once');
  let fired = false;
  const wrapper: Listener = (...args) => {
    if (fired) return;
    fired = true;
    return listener.apply(emitter.removeListener(name, wrapper), args);
  };
  wrapper.listener = listener;
  return wrapper;
};

/** The methods of Node's `EventEmitter`, for where there is none. It never warns about leaks. */
export class Emitter {
  /** Each list is replaced on change, so that an event goes to those who were listening. */
  declare listenersByName: Record<Name, Listener[]>;
  declare listenerLimit?: number;

  on(name: Name, listener: Listener): this {
    return add(this, name, listener);
  }

  addListener(name: Name, listener: Listener): this {
    return add(this, name, listener);
  }

  prependListener(name: Name, listener: Listener): this {
    return add(this, name, listener, true);
  }

  once(name: Name, listener: Listener): this {
    return this.on(name, wrapOnce(this, name, listener));
  }

  prependOnceListener(name: Name, listener: Listener): this {
    return this.prependListener(name, wrapOnce(this, name, listener));
  }

  off(name: Name, listener: Listener): this {
    return this.removeListener(name, listener);
  }

  removeListener(name: Name, listener: Listener): this {
    needFunction(listener, 'off');
    const rest = this.rawListeners(name);
    const index = rest.findLastIndex(isFor(listener));
    if (index >= 0) {
      rest.splice(index, 1);
      if (rest.length) this.listenersByName[name] = rest;
      else delete this.listenersByName[name];
      if (this.listenerCount('removeListener')) this.emit('removeListener', name, unwrap(listener));
    }
    return this;
  }

  removeAllListeners(...only: [name?: Name]): this {
    // Those who listen for removals go last, so that they hear the others go.
    const names = only.length
      ? (only as Name[])
      : [...this.eventNames().filter((name) => name !== 'removeListener'), 'removeListener'];
    for (const name of names) {
      for (const raw of this.rawListeners(name).reverse()) this.removeListener(name, raw);
    }
    return this;
  }

  emit(name: Name, ...args: unknown[]): boolean {
    const listeners = this.listenersByName[name];
    if (!listeners && name === 'error') {
      throw args[0] instanceof Error ? args[0] : Error('Unhandled error.', { cause: args[0] });
    }
    for (const listener of listeners ?? []) listener.apply(this, args as never[]);
    return !!listeners;
  }

  listeners(name: Name): Listener[] {
    return this.rawListeners(name).map(unwrap);
  }

  rawListeners(name: Name): Listener[] {
    return [...(this.listenersByName[name] ?? [])];
  }

  listenerCount(name: Name, listener?: Listener): number {
    return this.rawListeners(name).filter((raw) => !listener || isFor(listener)(raw)).length;
  }

  eventNames(): Name[] {
    return Reflect.ownKeys(this.listenersByName);
  }

  setMaxListeners(n: number): this {
    insist(typeof n === 'number' && n >= 0, 'setMaxListeners', 'an unsigned integer');
    this.listenerLimit = n;
    return this;
  }

  getMaxListeners(): number {
    return this.listenerLimit ?? 10;
  }
}

/** Does a constructor's work on an object that exists already. */
export const initEmitter = (emitter: Emitter): void => {
  emitter.listenersByName = Object.create(null);
};
