import type { MakeElement } from './element.js';

const CSS = `
:host { all: initial; display: contents; }
* { box-sizing: border-box; }
[hidden] { display: none !important; }
section {
  --back: #fff; --well: #f1f3f8; --text: #1b1e2b; --muted: #596076; --line: #d3d7e4;
  --value: #4f46e5; --bad: #b91c1c; --dry: #92400e; --lane: 36px;
  display: flex; flex-direction: column; overflow: hidden; overflow: clip;
  border: 1px solid var(--line); border-radius: 10px;
  background: var(--back); color: var(--text); color-scheme: light; direction: ltr;
  font: 12px/1.35 ui-monospace, Menlo, Consolas, 'DejaVu Sans Mono', monospace;
}
@media (prefers-color-scheme: dark) {
  section {
    --back: #1c1f2b; --well: #141722; --text: #e8eaf2; --muted: #a0a6bd; --line: #3a4056;
    --value: #6358ee; --bad: #fca5a5; --dry: #fcd34d; color-scheme: dark;
  }
}
.floating {
  position: fixed; right: 8px; bottom: 8px; z-index: 2147483647;
  max-width: calc(100vw - 16px); max-height: 50vh; box-shadow: 0 4px 24px #0004;
}
.floating .body { width: 640px; max-width: 100%; }
header { display: flex; gap: 6px; padding: 6px; }
header > * {
  min-height: 30px; padding: 0 10px; border: 1px solid var(--line); border-radius: 6px;
  background: none; color: inherit; font: inherit;
}
input { flex: 1; width: 0; }
button, summary { cursor: pointer; }
.fold { border-color: transparent; font-weight: 700; white-space: nowrap; }
.fold::before { content: '▾ '; }
.fold[aria-expanded='false']::before { content: '▸ '; }
[aria-pressed='true'] { background: var(--value); color: #fff; }
:focus-visible { outline: 2px solid var(--text); outline-offset: -1px; }
.body { display: flex; flex-direction: column; min-height: 0; border-top: 1px solid var(--line); }
.runs { overflow-y: auto; }
.run { margin: 6px 8px 6px calc(8px + var(--depth) * 10px); content-visibility: auto; contain-intrinsic-size: auto 200px; }
.over { color: var(--muted); --value: #6b7280; }
summary { overflow-wrap: anywhere; padding: 4px 0; font-weight: 700; }
.outcome { margin-left: 1ch; font-weight: 400; font-style: italic; }
.lanes { display: grid; grid-template-columns: min(42%, 190px) minmax(0, 1fr); gap: 8px; }
.label { display: grid; grid-template-columns: minmax(0, 1fr) auto; align-content: center; height: var(--lane); contain: strict; }
.name, small { overflow: hidden; text-overflow: ellipsis; white-space: nowrap; }
small { grid-column: span 2; min-height: 1.35em; color: var(--muted); font-size: 11px; }
.failures:not(:empty) { margin-right: 1ch; color: var(--bad); }
.dry { color: var(--dry); font-weight: 700; }
/* Reversed, so that it keeps to the newest marks unless it is scrolled. */
.scroller { display: flex; flex-direction: row-reverse; overflow-x: auto; border-radius: 6px; background: var(--well); }
.tracks { flex: 1; overflow: hidden; overflow: clip; background: linear-gradient(transparent 17px, var(--line) 0 18px, transparent 0) 0 0 / 100% var(--lane); }
.track { position: relative; height: var(--lane); contain: layout size style; }
/* It lets the pointer through, since it lies over the last mark of the one before. */
.stretch { position: absolute; top: 0; width: 190px; height: var(--lane); contain: strict; pointer-events: none; }
.mark {
  pointer-events: auto;  position: absolute; top: 6px; margin: 0 0 0 4px;
  width: 24px; height: 24px; padding: 0; border: 0; border-radius: 12px;
  background: var(--value); color: #fff; font: inherit; font-size: 11px; white-space: pre;
}
.latest { position: sticky; left: 0; width: 28px; padding: 7px 1px 0 5px; pointer-events: none; }
.latest[data-face]::before {
  content: attr(data-face); display: block; box-sizing: border-box; height: 22px; overflow: hidden;
  border: 1px dashed var(--value); border-radius: 11px; background: var(--well);
  font-size: 11px; line-height: 20px; text-align: center; white-space: pre;
}
.mark:focus-visible { outline-offset: 1px; }
.failure { background: #b91c1c; }
.end, .leave { background: none; color: var(--text); font-size: 18px; font-weight: 700; }
p { margin: 0; padding: 8px; color: var(--muted); overflow-wrap: anywhere; }
p:empty { display: none; }
.detail { position: sticky; bottom: 0; border-top: 1px solid var(--line); background: var(--back); }
`;

/** Safari has these from 16.4. */
type Constructed = { replaceSync: (text: string) => void };

/** As a constructed sheet where there are any, which a content security policy lets through. */
export const addStyle = (shadow: ShadowRoot, element: MakeElement): void => {
  if (!shadow.adoptedStyleSheets) return shadow.append(element('style', {}, CSS));
  const sheet = new shadow.ownerDocument.defaultView!.CSSStyleSheet();
  (sheet as Constructed).replaceSync(CSS);
  shadow.adoptedStyleSheets = [sheet];
};
