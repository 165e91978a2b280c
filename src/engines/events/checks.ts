// Like those of `kernel/checks/checks.ts`, these checks are left out of the production build.
import { noted } from '../../kernel/aids/stacks.js';
import { explained, need, needName } from '../../kernel/checks/checks.js';
import type { EventOptions } from './subjectTypes.js';

export const needSubject = (subject: unknown, caller: string): void => {
  const faces = Object(subject);
  const isEmitter =
    (faces.on && faces.off) || ((faces.addListener ?? faces.on) && faces.removeListener);
  const isTarget = faces.addEventListener && faces.removeEventListener;
  if (!(isEmitter || isTarget))
    throw noted('or create', TypeError(explained(caller, 'an emitter or EventTarget')));
};

export const needEventArguments = (
  caller: string,
  subject: unknown,
  name: unknown,
  options: EventOptions,
): void => {
  need(typeof options === 'object', caller, 'an object');
  needSubject(subject, caller);
  const { error = name, end = name } = options;
  needName(name, caller);
  needName(error, caller);
  needName(end, caller);
};

export const needTargetArguments = (
  target: unknown,
  name: unknown,
  options: EventOptions = {},
): void => {
  const { addEventListener, removeEventListener } = Object(target);
  const inMini = (what: string): string => `${what} in preactor/mini: import it from 'preactor'`;
  needSubject(target, 'fromEvent');
  need(
    addEventListener && removeEventListener,
    'fromEvent',
    inMini('an EventTarget and no emitter'),
  );
  need(typeof name === 'string', 'fromEvent', 'an event name');
  need(typeof options === 'object' && options, 'fromEvent', 'an object');
  need((options.error ?? options.end) === undefined, 'fromEvent', inMini('no error or end'));
};
