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

/** An error's `cause`, and an `AggregateError`'s `errors`, are not among its keys. */
const reasonsOf = (value: object): unknown[] =>
  tagOf(value) === '[object Error]'
    ? [(value as Error).cause, (value as AggregateError).errors]
    : [];

/** Whether two values are deeply equal. Classes go by name, since a test runner may have two realms. */
export const isEqual = (first: unknown, second: unknown): boolean => {
  /** Each pair is looked at once. While that goes on it counts as equal, which ends a cycle. */
  const verdicts = new Map<object, Map<object, boolean>>();
  /** The pairs that count as equal, oldest first. Each may rest on those before it. */
  const assumed: [object, object][] = [];

  const isSame = (a: unknown, b: unknown): boolean => {
    if (Object.is(a, b)) return true;
    if (typeof a !== 'object' || typeof b !== 'object' || !a || !b) return false;
    const known = verdicts.get(a) ?? new Map<object, boolean>();
    if (known.has(b)) return known.get(b)!;
    verdicts.set(a, known.set(b, true));
    const place = assumed.push([a, b]) - 1;
    if (haveSameParts(a, b)) return true;
    for (const [x, y] of assumed.splice(place)) verdicts.get(x)!.delete(y);
    known.set(b, false);
    return false;
  };

  const haveSameParts = (a: object, b: object): boolean => {
    const [ours, theirs] = [a, b].map(contentOf);
    if (!ours || tagOf(a) !== tagOf(b) || ours.length !== theirs!.length) return false;
    if ((a.constructor?.name ?? 'Object') !== (b.constructor?.name ?? 'Object')) return false;

    /** Takes the first of `theirs` that is equal to `item`, in any order. */
    const takeMatch = (item: unknown): boolean => {
      const i = theirs!.findIndex((other) => isSame(item, other));
      return i >= 0 && !!theirs!.splice(i, 1);
    };
    const keys = Object.keys(a);
    return (
      ours.every('has' in a ? takeMatch : (item, i) => Object.is(item, theirs![i])) &&
      keys.length === Object.keys(b).length &&
      keys.every((key) => Object.hasOwn(b, key) && isSame(a[key as never], b[key as never])) &&
      reasonsOf(a).every((reason, i) => isSame(reason, reasonsOf(b)[i]))
    );
  };

  return isSame(first, second);
};
