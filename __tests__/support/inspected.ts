// Has an inspector look at all that a suite does, which must then do the same as without one.
import { inspect } from '../../src/inspect.js';
import { preview } from '../../src/engines/text/preview.js';

let inspector;
beforeEach(() => {
  inspector = inspect();
  inspector.watch(({ value }) => preview(value));
});
afterEach(() => inspector.stop());
