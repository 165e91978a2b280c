// Packs the library, and installs the tarball into a fresh app for the tests.
import { mkdirSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { app, outputOf, root } from './app.js';

rmSync(app, { recursive: true, force: true });
mkdirSync(app);
writeFileSync(`${app}/package.json`, '{ "private": true, "type": "module" }');
outputOf('npm', ['pack', '--pack-destination', app], { cwd: root });
const tarball = readdirSync(app).find((file) => file.endsWith('.tgz'));
outputOf('npm', ['install', '--no-audit', `./${tarball}`]);
