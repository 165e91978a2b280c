const MOST_ITEMS = 5;
const MOST_LEVELS = 2;
const MOST_CHARACTERS = 80;

const cut = (text: string): string =>
  text.length > MOST_CHARACTERS ? text.slice(0, MOST_CHARACTERS) + '…' : text;

/** The value of an own property. One with a getter has none. */
const dataOf = (holder: unknown, key: PropertyKey): unknown =>
  holder ? Object.getOwnPropertyDescriptor(holder, key)?.value : undefined;

const textOf = (holder: unknown, key: string): string => {
  const text = dataOf(holder, key);
  return typeof text === 'string' ? text : '';
};

const listOf = (items: string[], count: number): string =>
  [...items, ...(count > items.length ? ['…'] : [])].join(', ');

const previewArray = (array: unknown[], level: number): string => {
  const length = dataOf(array, 'length') as number;
  const shown = level < MOST_LEVELS ? Math.min(length, MOST_ITEMS) : 0;
  const items = Array.from({ length: shown }, (_, i) => previewAt(dataOf(array, i), level + 1));
  return `[${listOf(items, length)}]`;
};

const previewObject = (object: object, level: number): string => {
  const name = textOf(dataOf(Object.getPrototypeOf(object), 'constructor'), 'name');
  if (ArrayBuffer.isView(object)) return name;
  if (name === 'Date') return `Date ${Date.prototype.toISOString.call(object)}`;
  if (name.endsWith('Error') || object instanceof Error) {
    return [textOf(object, 'name') || name, cut(textOf(object, 'message'))]
      .filter(Boolean)
      .join(': ');
  }
  const isPlain = !name || name === 'Object';
  const keys = Object.keys(object);
  const items = keys
    .slice(0, level < MOST_LEVELS ? MOST_ITEMS : 0)
    .map((key) => [key, Object.getOwnPropertyDescriptor(object, key)!] as const)
    .filter(([, descriptor]) => 'value' in descriptor)
    .map(([key, { value }]) => `${cut(key)}: ${previewAt(value, level + 1)}`);
  if (isPlain) return `{${listOf(items, keys.length)}}`;
  return items.length ? `${name} {${listOf(items, keys.length)}}` : name;
};

const previewAt = (value: unknown, level: number): string => {
  try {
    if (typeof value === 'string') return JSON.stringify(cut(value));
    if (typeof value === 'bigint') return `${value}n`;
    if (typeof value === 'function') return `function ${textOf(value, 'name')}`.trim();
    if (Object(value) !== value) return Object.is(value, -0) ? '-0' : String(value);
    return Array.isArray(value)
      ? previewArray(value, level)
      : previewObject(value as object, level);
  } catch {
    return 'unreadable';
  }
};

/** Any value as one short line. It calls none of its getters, and never throws. */
export const preview = (value: unknown): string => cut(previewAt(value, 0)).replace(/\s/g, ' ');
