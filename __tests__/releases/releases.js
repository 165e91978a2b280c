/** The commits that count as released, oldest first. Adding a release is adding a line. */
export const releases = [
  '8929bcf', // 1.0.0
  'f1ec164', // 1.0.0, with state and the hooks
];
