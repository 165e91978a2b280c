import { EventEmitter } from 'node:events';
import type { Emitter as BrowserEmitter } from './browserEmitter.js';

export type Emitter = BrowserEmitter;
export const Emitter: typeof BrowserEmitter = EventEmitter as unknown as typeof BrowserEmitter;

/** Does the constructor's work on an object that exists already. */
export const initEmitter = (emitter: BrowserEmitter): void =>
  Reflect.apply(EventEmitter, emitter, []);
