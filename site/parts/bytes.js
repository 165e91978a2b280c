// What an export's page says of its size, and of `mini`.
import { figure } from '../../bench/support.js';
import { sizeOf } from '../../scripts/bundleSize.js';

const BASE = ['flow', 'fromEvent'];
const MINI = 'preactor/mini';

const bytesOf = (...imports) => {
  const lines = imports.map(([from, names]) => `import { ${names} } from '${from}';`);
  return sizeOf(`${lines.join('')} use(${imports.flatMap(([, names]) => names)});`, undefined, {
    external: ['react', 'preact', 'vue'],
  });
};

const baseBytes = Object.fromEntries(
  ['preactor', MINI].map((from) => [from, bytesOf([from, BASE])]),
);

const costOf = (name, specifier) => {
  const alone = `${figure(bytesOf([specifier, [name]]))} bytes alone`;
  if (BASE.includes(name)) return `is ${alone}`;
  const entry = specifier === MINI ? MINI : 'preactor';
  const both =
    specifier === entry
      ? [[entry, [...BASE, name]]]
      : [
          [entry, BASE],
          [specifier, [name]],
        ];
  return `adds **${figure(bytesOf(...both) - baseBytes[entry])} bytes** to a program with \`flow\` and \`fromEvent\`, and is ${alone}`;
};

const miniText = ({ name, path, imports }, specifier, exports) => {
  const mini = `[\`${MINI}\`](/docs/mini.md)`;
  if (specifier === MINI)
    return `It is the lighter twin of [the root's \`${name}\`](/reference/${name}.md), which ${costOf(name, 'preactor')}.`;
  if (imports.some(({ specifier }) => specifier === MINI)) return `${mini} has the very same.`;
  if (/\/(react|preact|vue)$/.test(specifier)) return `It works with ${mini} too.`;
  const twin = path.replace('reference/', 'reference/mini/');
  return exports.some(({ path }) => path === twin)
    ? `${mini} has [a lighter twin](/${twin}), which ${costOf(name, MINI)}.`
    : `${mini} does not have it.`;
};

export const bytesText = (one, exports) => {
  const { name, kind, imports } = one;
  if (kind === 'Types') return 'A type adds no byte.';
  if (kind === 'Debugging and testing')
    return 'It is for development, and adds no byte where it is [kept out of production](/docs/debugging.md#turn-the-inspector-on). It works with [`preactor/mini`](/docs/mini.md) too.';
  const { specifier } = imports.find((other) => other.name === name);
  return `It ${costOf(name, specifier)}, [minified and gzipped](/docs/performance.md#size). See [what it costs among your imports](/docs/cost.md).\n\n${miniText(one, specifier, exports)}`;
};
