import { EventEmitter } from 'node:events';
import { sample } from './samples.js';

const COUNT = 10_000;
const PAGE = 50;
const ACTIVITY = 8;

/** Versions follow the clock, so that they go on rising after a restart. */
export const versionAt = (time) => time * 1000;

/** Without capitals and accents, so that "zurich" finds Zürich. */
const plain = (text) => text.toLowerCase().normalize('NFD').replace(/\p{M}/gu, '');

/** The incidents, in memory. `events` has each 'change', and each 'write' that was applied. */
export const createIncidents = () => {
  const events = new EventEmitter();
  let version = versionAt(Date.now());
  // A page from before a restart has missed all of these, and so is sent them.
  const all = Array.from({ length: COUNT }, (_, i) => ({ ...sample(i + 1), version }));
  const lastWrites = new Map();
  const lastNotes = new Map();

  const get = (id) => all[id - 1];

  const change = (id, fields) => {
    version = Math.max(version + 1, versionAt(Date.now()));
    all[id - 1] = { ...get(id), ...fields, version };
    events.emit('change', get(id));
    return get(id);
  };

  const keyOf = (id, { writer, field }) => JSON.stringify([writer, id, field]);

  /** A writer numbers its writes, so that one which comes twice, or after a later one, can be told. */
  const isOld = (id, write) => write.number <= lastWrites.get(keyOf(id, write));

  /** Another's note that this writer had not seen is kept, until the note comes to have it. */
  const replacedBy = (id, { writer, seen, value }) => {
    const { note, replaced } = get(id);
    const last = lastNotes.get(id);
    const isUnseen = last && last.writer !== writer && !(seen >= last.version);
    return [...new Set([...replaced, isUnseen ? note : ''])].filter(
      (text) => !value.includes(text),
    );
  };

  const write = (id, { writer, number, field, value, seen }) => {
    lastWrites.set(keyOf(id, { writer, field }), number);
    events.emit('write', { id, field, value });
    const text = field === 'status' ? `Marked ${value}` : 'Note saved';
    const activity = [{ at: Date.now(), text }, ...get(id).activity].slice(0, ACTIVITY);
    if (field === 'status') return change(id, { status: value, activity });

    const replaced = replacedBy(id, { writer, seen, value });
    const incident = change(id, { note: value, replaced, activity });
    lastNotes.set(id, { writer, version: incident.version });
    return incident;
  };

  /** The newest incidents that have all words of `text`, from the `start`th on. */
  const page = (text, start) => {
    const words = plain(text).split(/\s+/);
    const matches = all.filter(({ id, title, service, severity }) => {
      const known = plain(`#${id} ${title} ${service} ${severity}`);
      return words.every((word) =>
        /^#\d+$/.test(word) ? word === `#${id}` : known.includes(word),
      );
    });
    return { incidents: matches.reverse().slice(start, start + PAGE), total: matches.length };
  };

  /** One more alert, most often for one of the newest. */
  const raiseAlert = () => {
    const id = COUNT - Math.floor(Math.random() ** 5 * COUNT);
    change(id, { alerts: get(id).alerts + 1 });
  };

  return {
    events,
    get,
    isOld,
    write,
    page,
    raiseAlert,
    version: () => version,
    changedSince: (since) => all.filter((incident) => incident.version > since),
  };
};
