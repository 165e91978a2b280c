import * as everything from './index.js';

// The script-tag build: the one module that acts when it is loaded.
Object.assign(globalThis, { preactor: Object.assign(everything.default, everything) });
