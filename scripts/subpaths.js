// The package's subpaths. After a change here, run `npm run exports`, which writes package.json.

/** `require` gives its default export itself, with the named ones on it. */
const thing = (module) => ({ module, callable: true });
const names = (module) => ({ module, callable: false });

/** Each subpath with its module, as a path without an extension. */
export const subpaths = {
  '.': thing('src/index'),
  './core': names('src/core'),
  './pipe': thing('src/pipe'),
  './flow': thing('src/flow'),
  './transaction': thing('src/transaction'),
  './fluent': thing('src/fluent'),
  './legacy': thing('src/legacy'),
  './transducers': names('src/transducers'),
  './mini': names('src/mini'),
  './mini/*': thing('src/mini/*'),
  './react': names('src/react'),
  './preact': names('src/preact'),
  './vue': names('src/vue'),
  './inspect': names('src/inspect'),
  './testing': names('src/testing'),
  './operators': names('operators/index'),
  './operators/*': thing('operators/*'),
  './reducers': names('reducers/index'),
  './reducers/*': thing('reducers/*'),
  './sources/*': thing('src/sources/*'),
  './sinks/*': thing('src/sinks/*'),
};
