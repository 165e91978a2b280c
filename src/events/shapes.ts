// Like those of `checks/shapes.ts`, these checks are left out of the production build.
import { need, needName, needOptionalNames } from '../checks/shapes.js';
import type { EventOptions } from './subjectTypes.js';

export const needSubject = (subject: unknown, caller: string): void => {
  const faces = Object(subject);
  const isEmitter =
    (faces.on && faces.off) || ((faces.addListener ?? faces.on) && faces.removeListener);
  const isTarget = faces.addEventListener && faces.removeEventListener;
  need(isEmitter || isTarget, caller, 'an emitter or EventTarget');
};

export const needEventArguments = (
  caller: string,
  subject: unknown,
  name: unknown,
  options: EventOptions,
): void => {
  need(typeof options === 'object', caller, 'an object');
  needSubject(subject, caller);
  needName(name, caller);
  needOptionalNames([options.error, options.end], caller);
};
