import { EventEmitter } from 'node:events';
import { sample } from './samples.js';

const COUNT = 10_000;
const PAGE = 50;
const ACTIVITY = 8;

/** Versions follow the clock, so that they go on rising after a restart. */
export const versionAt = (time) => time * 1000;

/** The incidents, in memory. `events` has each 'change', and each 'write' that was applied. */
export const createIncidents = () => {
  const events = new EventEmitter();
  let version = versionAt(Date.now());
  // Version 0 is older than any feed, so that no feed begins with all of these.
  const all = Array.from({ length: COUNT }, (_, i) => ({ ...sample(i + 1), version: 0 }));
  const lastWrites = new Map();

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

  const write = (id, { writer, number, field, value }) => {
    lastWrites.set(keyOf(id, { writer, field }), number);
    events.emit('write', { id, field, value });
    const text = field === 'status' ? `Marked ${value}` : 'Note saved';
    const activity = [{ at: Date.now(), text }, ...get(id).activity].slice(0, ACTIVITY);
    return change(id, { [field]: value, activity });
  };

  /** The newest incidents that have all words of `text`, from the `start`th on. */
  const page = (text, start) => {
    const words = text.toLowerCase().split(/\s+/);
    const matches = all.filter(({ id, title, service }) => {
      const known = `#${id} ${title} ${service}`.toLowerCase();
      return words.every((word) => known.includes(word));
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
