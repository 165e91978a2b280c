const inside = (group, ...rows) =>
  rows.map((row) => row.split(' ').map((name) => `src/${group}/${name}`));

/**
 * The groups of the source from the top down, each as rows of folders. A file may import from its
 * own row and from those below it. ESLint's rule is made from this, and the table in
 * docs/development.md is tested against it.
 */
export const groups = [
  [['src']],
  inside('devtools', 'inspector panel timelines'),
  [...inside('frameworks', 'react preact vue'), ['src/frameworks']],
  [['src/facade']],
  [['operators', 'reducers', 'src/sources', 'src/sinks', 'src/mini']],
  inside(
    'engines',
    'work',
    'demand',
    'combining',
    'inputs',
    'state feeding',
    'events batching text time',
  ),
  inside('kernel', 'watching', 'runtime', 'protocol', 'checks', 'aids'),
];

export const layers = groups.flat();
