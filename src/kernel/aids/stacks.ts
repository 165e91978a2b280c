// An error keeps its class, name and message. More detail goes into its stack.

export const noted = <E extends Error>(note: string, error: E): E => {
  error.stack += '\n' + note;
  return error;
};

/** Notes the number that was refused. */
export const showing = <E extends Error>(value: unknown, error: E): E => {
  error.stack += '\nnot ' + String(value);
  return error;
};

export const stackHere = (): Error => Error();

/** Adds the frames of `made`, which `stackHere` gave as the operator `name` was made. */
export const madeAt = <E extends Error>(name: string, made: Error, error: E): E => {
  const frames = `${made.stack}`.replace(/^(Error.*\n)?.*\n/, '');
  return noted(`${name} was made\n${frames}`, error);
};

/** Stands in the stack of a refusal until an inspector puts the operator's site in its place. */
export const NO_SITE = 'inspect() shows here where the operator was made';

/** `recover` has returned nothing that `catchError` takes. Its refusal must not hide the `cause`. */
export const keepCause = (error: unknown, cause: unknown): void => {
  const isRefusal = error instanceof TypeError && error.message.startsWith('catchError needs ');
  if (!isRefusal || error === cause || 'cause' in error) return;
  Object.defineProperty(error, 'cause', { value: cause, writable: true, configurable: true });
};
