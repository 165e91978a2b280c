// esbuild in the browser. A program is only bundled here, and never run.
import * as esbuild from 'esbuild-wasm/esm/browser.js';
import wasmURL from 'esbuild-wasm/esbuild.wasm?url';
import modules from '../pages/cost/modules.json';

/** The module that a program's import stands for, if it is one of ours. */
const fileOf = (specifier) => {
  if (Object.hasOwn(modules, specifier)) return specifier;
  const [name, subpath] = specifier.split('/');
  const entry = /^(mini|react|preact|vue)$/.test(subpath) ? subpath : 'index';
  return name === 'preactor' && `dist/esm/production/src/${entry}.js`;
};

let program;

const fromMemory = {
  name: 'from-memory',
  setup(build) {
    build.onResolve({ filter: /./ }, ({ path, importer, kind }) => {
      if (kind === 'entry-point') return { path, namespace: 'program' };
      const file = modules[importer]?.imports[path] ?? fileOf(path);
      return file ? { path: file, namespace: 'library', sideEffects: false } : { external: true };
    });
    build.onLoad({ filter: /./, namespace: 'program' }, () => ({
      contents: program,
      loader: 'tsx',
    }));
    build.onLoad({ filter: /./, namespace: 'library' }, ({ path }) => ({
      contents: modules[path].code,
    }));
  },
};

const start = async () => {
  await esbuild.initialize({ wasmURL });
  return esbuild.context({
    entryPoints: ['program'],
    bundle: true,
    minify: true,
    format: 'esm',
    write: false,
    logLevel: 'silent',
    plugins: [fromMemory],
  });
};

let starting;
/** The context bundles one program at a time. */
let turn = Promise.resolve();
const known = new Map();

const measure = async (code) => {
  const context = await (starting ??= start());
  program = code;
  const [{ contents }] = (await context.rebuild()).outputFiles;
  const gzipped = new Blob([contents]).stream().pipeThrough(new CompressionStream('gzip'));
  return (await new Response(gzipped).arrayBuffer()).byteLength;
};

/** The bytes of `code` with all that it takes from the library, minified and gzipped. */
export const bytesOf = async (code) => {
  if (!known.has(code)) {
    const measuring = turn.then(() => measure(code));
    turn = measuring.catch(() => {});
    known.set(code, await measuring);
  }
  return known.get(code);
};
