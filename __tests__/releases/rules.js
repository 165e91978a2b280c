// The differences from a release that are allowed. A rule has a `name`, says `why`, and names the
// `releases` that it is about. Its `viewFor` takes the program and the traces from `before` and
// `after`, and gives a view of a trace that hides that difference, or nothing if it cannot be there.
import { corrections } from './corrections.js';
import { upgrading } from './upgrading.js';

export const rules = [...corrections, ...upgrading];
