// The playground and the guide's page, at their addresses in the project.
import { buildSync } from 'esbuild';
import { cpSync } from 'node:fs';
import { runInNewContext } from 'node:vm';
import * as preactor from '../../dist/esm/src/index.js';
import { write } from '../../scripts/write.js';
import { read } from './markdown.js';

export const copyDemos = (folder) => {
  for (const demo of ['examples/playground', 'examples/guide']) {
    cpSync(demo, `${folder}/${demo}`, { recursive: true });
    const page = read(`${demo}/index.html`)
      .replace(/\.md(?=["#])/g, '.html')
      .replace('<h1>preactor', '<h1><a href="../../">preactor</a>');
    write(`${folder}/${demo}/index.html`, page);
  }
  cpSync('dist/preactor.min.js', `${folder}/dist/preactor.min.js`);
  // Each as one file, with no source map, since the site does not have the source.
  for (const file of ['dist/preactor.module.js', 'dist/esm/src/inspect.js'])
    buildSync({ entryPoints: [file], outfile: `${folder}/${file}`, bundle: true, format: 'esm' });
  cpSync('site/logo.svg', `${folder}/logo.svg`);
};

/** Gives the address of the playground with an operator, if it has that one, by this name or another. */
export const playgroundLinks = () => {
  const playground = {};
  runInNewContext(read('examples/playground/catalog.js'), { preactor, playground });
  return (wanted) => {
    const name = Object.keys(playground.catalog).find(
      (name) => preactor[name] === preactor[wanted],
    );
    if (!name) return;
    const settings = (playground.catalog[name].parameters ?? []).map(({ initial }) => initial);
    return `/examples/playground/#flow/${[name, ...settings]}`;
  };
};
