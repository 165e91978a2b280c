// A choice is a list of ids: a name of the root, or a hook, as in `react/useStore`.
import names from '../pages/cost/names.json';

export const { choices } = names;

const byId = new Map(choices.map((choice) => [choice.id, choice]));

export const isInMini = (id) => Boolean(byId.get(id).mini);

const IMPORT = /\bimport\s+([^'";]*?)\s*from\s*['"](preactor(?:\/[\w/]+)?)['"];?/g;
const UNCOUNTED = /^(inspect|testing|legacy|transducers)$/;

const withoutComments = (text) => text.replace(/\/\*.*?\*\/|(?<!:)\/\/[^\n]*/gs, '');

/** The known ones among `ids`, and a message for each other. */
export const sortOut = (ids) => {
  const all = [...new Set(ids)].filter(
    (id) => byId.has(id) || !names.types.includes(id.split('/').at(-1)),
  );
  const problemOf = (id) => {
    const near = choices.find(
      (choice) => choice.id.toLowerCase().split('/').at(-1) === id.toLowerCase(),
    );
    return `There is no export “${id.slice(0, 60)}”.${near ? ` Did you mean “${near.id}”?` : ''}`;
  };
  return {
    ids: all.filter((id) => byId.has(id)),
    problems: all.filter((id) => !byId.has(id)).map(problemOf),
  };
};

const idsInImport = (clause, specifier) => {
  const [, subpath = '', ...rest] = specifier.split('/');
  const prefix = /^(react|preact|vue)$/.test(subpath) ? `${subpath}/` : '';
  const named = (clause.match(/\{(.*)\}/s)?.[1] ?? '')
    .split(',')
    .map((part) => part.trim())
    .filter((part) => part && !/^type\s/.test(part))
    .map((part) => prefix + part.split(/\s+as\s/)[0]);
  const ofDefault = rest.at(-1) ?? (/^(fluent)?$/.test(subpath) ? 'preactor' : subpath);
  return /^[\w$]/.test(clause) ? [ofDefault, ...named] : named;
};

/** Reads imports, or else a plain list of names. `hasMore` says whether there is code beside the imports. */
export const readPasted = (pasted) => {
  const text = withoutComments(pasted);
  const imports = [...text.matchAll(IMPORT)];
  if (!imports.length) {
    if (/\bimport\b/.test(text))
      return { ids: [], problems: ['There is no whole import from preactor in that.'] };
    return sortOut(text.split(/[\s,;{}]+/).filter(Boolean));
  }

  const notes = [];
  const { ids, problems } = sortOut(
    imports.flatMap(([, clause, specifier]) => {
      if (/^type\b/.test(clause)) return [];
      if (UNCOUNTED.test(specifier.split('/')[1]))
        notes.push(`“${specifier}” is not counted here.`);
      else if (clause.includes('*'))
        notes.push('“import *” does not say which names you use: list them.');
      else return idsInImport(clause, specifier);
      return [];
    }),
  );
  return { ids, problems: [...notes, ...problems], hasMore: /\w/.test(text.replace(IMPORT, '')) };
};

/** A program that uses `ids`, from the root or from `mini`. What `mini` lacks comes from the root. */
export const programOf = (ids, isMini) => {
  const lineOf = (id, i) => {
    const { root, mini = root } = byId.get(id);
    return `import { ${id.split('/').at(-1)} as n${i} } from '${isMini ? mini : root}';`;
  };
  return `${ids.map(lineOf).join('')} use(${ids.map((_, i) => `n${i}`)});`;
};
