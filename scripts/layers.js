/**
 * The folders of the source, from the top down. A file may import from its own row and from those
 * below it. ESLint's rule is made from this, and the table in docs/development.md is tested against it.
 */
export const layers = [
  ['src'],
  ['src/inspector', 'src/panel', 'src/timelines'],
  ['src/facade'],
  ['src/hooks'],
  ['operators', 'reducers', 'src/sources', 'src/sinks', 'src/compounds'],
  ['src/work'],
  ['src/demand'],
  ['src/combining'],
  ['src/inputs'],
  ['src/state', 'src/feeding'],
  ['src/events', 'src/batching', 'src/text', 'src/time'],
  ['src/watching'],
  ['src/runtime'],
  ['src/protocol'],
  ['src/checks'],
  ['src/aids'],
];
