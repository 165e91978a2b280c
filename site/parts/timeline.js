// Draws a timeline of the docs, whose every line is a label and its marks.
import { parse } from '../../dist/esm/src/devtools/timelines/notation.js';

const STEP = 28;
const FIRST_STAND_IN = 0xe000;

const escape = (text) => text.replace(/[&<>"]/g, (mark) => `&#${mark.charCodeAt(0)};`);

/** One line with a label and marks is enough, so that a slip in another is an error. */
export const isTimeline = (text) => /^\S.*? {2,}([^\s-]*-\S*|\|)( |$)/m.test(text);

/** The test kit reads the marks. It knows values of one character, so each `<value>` gets a stand-in. */
const rowOf = (line) => {
  const [, label, marks] = line.match(/^(\S.*?) {2,}(\S.*)$/) ?? [];
  if (!label) throw SyntaxError(`${JSON.stringify(line)} is not a label, two spaces and marks`);
  const values = [];
  const plain = marks.replace(/<(.+?)>/g, (_, value) =>
    String.fromCharCode(FIRST_STAND_IN + values.push(value) - 1),
  );
  if (/[<>]/.test(plain))
    throw SyntaxError(`${JSON.stringify(marks)} has a < or > with no partner`);
  const valueOf = (mark) =>
    values[mark.charCodeAt(0) - FIRST_STAND_IN]?.replaceAll('"', '') ?? mark;
  return { label, frames: parse(plain).map((frame) => frame.map(valueOf)) };
};

const widthOf = (mark) => (mark === '|' ? 0 : Math.max(24, mark.length * 8 + 12));

const shapeOf = (mark, y) => {
  if (mark === '#') return `<path class="failure" d="M-7 ${y - 7}l14 14m0-14l-14 14"/>`;
  const width = widthOf(mark);
  return `<rect x="${-width / 2}" y="${y - 12}" width="${width}" height="24" rx="12"/><text y="${y + 4.5}">${escape(mark)}</text>`;
};

/** The marks of one frame hang below each other, and an end stands right after them. */
const frameOf = (marks, x) => {
  const values = marks.filter((mark) => mark !== '|');
  const endAt = values.length ? widthOf(values[0]) / 2 + 5 : 0;
  const end = marks.includes('|') ? `<path class="end" d="M${endAt} 3v22"/>` : '';
  return `<svg x="${x}">${values.map((mark, i) => shapeOf(mark, 14 + i * STEP)).join('')}${end}</svg>`;
};

/** Places are in per cent, so that a narrow page shortens the line and not the marks. */
const laneOf = ({ label, frames }, length) => {
  const xOf = (frame) => `${+((100 * frame) / length).toFixed(2)}%`;
  const depth = Math.max(1, ...frames.map((marks) => marks.filter((mark) => mark !== '|').length));
  const last = frames.at(-1).includes('|') ? frames.length - 1 : length;
  const ticks = Array.from(
    { length: last + 1 },
    (_, i) => `<line x1="${xOf(i)}" x2="${xOf(i)}" y1="11" y2="17"/>`,
  );
  const drawn = frames.map((marks, i) => (marks.length ? frameOf(marks, xOf(i)) : ''));
  return `<span>${escape(label)}</span><svg height="${depth * STEP}"><line x2="${xOf(last)}" y1="14" y2="14"/>${ticks.join('')}${drawn.join('')}</svg>`;
};

/** The picture, and the text for screen readers. */
export const drawTimeline = (text) => {
  const rows = text.trimEnd().split('\n').map(rowOf);
  const length = Math.max(4, ...rows.map(({ frames }) => frames.length - 1));
  const lanes = rows.map((row) => laneOf(row, length)).join('');
  return `<figure class="timeline" v-pre><div aria-hidden="true">${lanes}</div><pre class="visually-hidden">${escape(text)}</pre></figure>\n`;
};
