import { byBuild } from '../../kernel/aids/byBuild.js';
import { noPanel } from '../inspector/blindInspector.js';
import type { Inspector } from '../inspector/shown.js';
import { openPanel } from './openPanel.js';

/** The platform's `Element` where its types are loaded. */
type Container = typeof globalThis extends { Element: { prototype: infer Platform } }
  ? Platform
  : never;

/**
 * Puts a panel on your page that draws what `inspector` sees: a lane for each source and operator,
 * with its values as they come. It floats in a corner, unless you give it a `container`. Returns the
 * way to remove it. In the production build it shows nothing.
 *
 * @rules debugging.md#the-inspector
 * @example
 * const remove = showInspector(inspect());
 */
export const showInspector: (inspector: Inspector, container?: Container) => () => void =
  /* @__PURE__ */ byBuild(openPanel, noPanel);
