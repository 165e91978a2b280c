/**
 * The commits that count as released, oldest first. A new release is a line here, and the end of
 * all that leftOut.js lists.
 */
export const releases = [
  '8929bcf', // 1.0.0
  'f1ec164', // 1.0.0, with state and the hooks
  'b483e85', // 1.1.0
  'a15967a', // 1.2.0
  '3a05d7c', // 1.3.0
  'ab927e9', // 1.4.0
];
