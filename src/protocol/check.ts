/** Throws the `TypeError` of a wrong argument: "`name` needs `what`". */
export const need = (ok: unknown, name: string, what: string): void => {
  if (!ok) throw TypeError(name + ' needs ' + what);
};

export const isFunction = (value: unknown): value is (...args: never[]) => unknown =>
  typeof value === 'function';

export const needFunction = (value: unknown, name: string): void =>
  need(typeof value === 'function', name, 'a function');

export const needIterable = (value: unknown, name: string): void =>
  need((value as Iterable<unknown> | undefined)?.[Symbol.iterator], name, 'an iterable');

/** Passes whole numbers and the infinities. */
export const needInteger = (value: number, name: string): void =>
  need(Math.floor(value) === value, name, 'an integer');

export const needUnsigned = (value: number, name: string): void =>
  need(Number.isInteger(value) && value >= 0, name, 'an unsigned integer');

export const needFlag = (value: unknown, name: string): void =>
  need(value === !!value, name, 'a boolean');
