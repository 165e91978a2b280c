// What the production build leaves out, and what it puts in its place.

/** Of the inspector and its panel, the production build has only these. */
const STAND_INS = [
  'src/devtools/inspector/blindInspector.ts',
  'src/devtools/inspector/inspect.ts',
  'src/devtools/panel/showInspector.ts',
];

/** Whether `module`, a path from the project's root, holds aids, as its name tells. */
export const isAid = (module) => /\/aids\/|\/(aids|checks)\.ts$/.test(module);

/** Whether `module` serves the default build alone. */
export const isDefaultOnly = (module) =>
  isAid(module) ||
  (/^src\/devtools\/(inspector|panel)\//.test(module) && !STAND_INS.includes(module));

const KEPT = 'kept';

/**
 * The aids that may stand for a value, each with the arguments that it must be given. The production
 * build puts the one that is `KEPT` in the place of the call. Any other aid may only be a statement.
 */
const VALUE_AIDS = {
  asDeepAs: ['parent', KEPT],
  byBuild: ['inDefault', KEPT],
  checkedTransformer: [KEPT],
  composed: ['parts', KEPT],
  explained: [KEPT, 'what'],
  forNewListener: [KEPT],
  joining: ['pipeline', 'outlet', KEPT],
  joiningShared: ['shared', KEPT],
  judged: ['name', 'value', KEPT],
  madeAt: ['name', 'made', KEPT],
  named: ['name', KEPT],
  namedConstant: ['name', KEPT],
  namedForCaller: ['name', KEPT],
  namedIfNew: ['name', 'given', KEPT],
  namedSource: ['name', KEPT],
  namedStore: ['name', KEPT],
  showing: ['value', KEPT],
  unseen: [KEPT],
  useSited: [KEPT],
  watched: ['owner', 'source', KEPT],
  withCure: ['work', KEPT],
  within: ['parent', KEPT],
};

/** How an aid stands for a value: its number of arguments, and the place of the one that is kept. */
export const valueAid = (name) =>
  Object.hasOwn(VALUE_AIDS, name)
    ? { count: VALUE_AIDS[name].length, place: VALUE_AIDS[name].indexOf(KEPT) }
    : undefined;

/** The aids whose result may be put into a constant, which only aids may then read. */
export const NOTE_AIDS = ['stackHere'];
