import { lookupIn } from './mappings.js';
import { fileOf, type Place } from './site.js';

/** Gives the one object for that place, which is corrected once its script's map has been read. */
export type Locate = (place: Place) => Place;

/** Gives the `file:line:column` that a line and a column of one script came from. */
type Correct = (line: number, column: number) => string | undefined;

/** A script or a map that is longer would hold the page up. */
const MOST_BYTES = 2 ** 25;

const download = async (
  url: URL,
  signal: AbortSignal,
): Promise<[text: string, headers: Headers]> => {
  if (url.protocol !== 'data:' && url.origin !== location.origin) throw Error('another origin');
  // That mode refuses a redirect to another origin too.
  const { ok, body, headers } = await fetch(url, { mode: 'same-origin', signal });
  const reader = body!.getReader();
  const decoder = new TextDecoder();
  let [text, bytes] = ['', 0];
  while (ok && bytes <= MOST_BYTES) {
    const { done, value } = await reader.read();
    if (done) return [text, headers];
    bytes += value.length;
    text += decoder.decode(value, { stream: true });
  }
  await reader.cancel();
  throw Error('missing, or too long');
};

/** webpack and Turbopack put a scheme of their own, and a name, before a path in the project. */
const sourceFileOf = (source: string, base: URL): string =>
  /^(?:webpack|turbopack):\/\/.*?\/(?:\.|\[project\])\/([^?]*)/.exec(source)?.[1] ??
  fileOf(new URL(source, base).href);

/** A link is a comment at the end of a line. The brackets keep tools from taking this for one. */
const LINK = /\/[/*][#@] sourceMappingURL[=](\S+?)[^\S\n]*(?:\*\/[^\S\n]*)?$/gm;

/** A header wins over a comment. What ends in a quote is in a string, and so is no comment. */
const linkOf = (code: string, headers: Headers): string =>
  headers.get('SourceMap') ??
  headers.get('X-SourceMap') ??
  [...code.matchAll(LINK)].findLast(([, link]) => !/['"`][),;]*$/.test(link))![1];

const readMapOf = async (script: string, signal: AbortSignal): Promise<Correct> => {
  const scriptUrl = new URL(script);
  const mapUrl = new URL(linkOf(...(await download(scriptUrl, signal))), scriptUrl);
  const [map] = await download(mapUrl, signal);
  const lookup = lookupIn(JSON.parse(map));
  const base = mapUrl.protocol === 'data:' ? scriptUrl : mapUrl;
  return (line, column) => {
    const found = lookup(line - 1, column - 1);
    return found && `${sourceFileOf(found[0], base)}:${found[1] + 1}:${found[2] + 1}`;
  };
};

/** Reads each script's map once, until `signal` aborts. A place whose map cannot be read stays as it is. */
export const createLocate = (signal: AbortSignal): Locate => {
  const maps = new Map<string, Promise<Correct>>();
  const places = new Map<string, Place>();
  return ({ site, served }) => {
    const known = places.get(`${served}`);
    if (known) return known;
    const [script, line, column] = served;
    if (!maps.has(script)) maps.set(script, readMapOf(script, signal));
    const place: Place = { site, served };
    place.correction = maps
      .get(script)!
      .then((correct) => void (place.site = correct(line, column) ?? site))
      .catch(() => {});
    places.set(`${served}`, place);
    return place;
  };
};
