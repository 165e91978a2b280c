const tagOf = (value: unknown): string => Object.prototype.toString.call(value);

/** What an object holds beside its properties. With none, it is only equal to itself. */
const contentOf = (value: object): unknown[] | undefined => {
  const tag = tagOf(value).slice(8, -1);
  if (tag === 'Object') return [];
  if (tag === 'Array') return [(value as []).length];
  if (tag === 'Date') return [+value];
  if (tag === 'Map' || tag === 'Set') return [...(value as Set<unknown>)];
  if (tag === 'ArrayBuffer') return [...new Uint8Array(value as ArrayBuffer)];
  if (/^(Error|RegExp|URL)/.test(tag) || tag.endsWith('Array')) return [String(value)];
};

/** Whether two values are deeply equal. Classes go by name, since a test runner may have two realms. */
export const isEqual = (a: unknown, b: unknown, within: [unknown, unknown][] = []): boolean => {
  if (Object.is(a, b)) return true;
  if (typeof a !== 'object' || typeof b !== 'object' || !a || !b) return false;
  if (within.some(([x, y]) => x === a && y === b)) return true;
  const [ours, theirs] = [a, b].map(contentOf);
  if (!ours || tagOf(a) !== tagOf(b) || ours.length !== theirs!.length) return false;
  if ((a.constructor?.name ?? 'Object') !== (b.constructor?.name ?? 'Object')) return false;

  const isSame = (x: unknown, y: unknown): boolean => isEqual(x, y, [...within, [a, b]]);
  /** Takes the first of `theirs` that is equal to `item`, in any order. */
  const takeMatch = (item: unknown): boolean => {
    const i = theirs!.findIndex((other) => isSame(item, other));
    return i >= 0 && !!theirs!.splice(i, 1);
  };
  const keys = Object.keys(a);
  return (
    ours.every('has' in a ? takeMatch : (item, i) => Object.is(item, theirs![i])) &&
    keys.length === Object.keys(b).length &&
    keys.every((key) => Object.hasOwn(b, key) && isSame(a[key as never], b[key as never]))
  );
};
