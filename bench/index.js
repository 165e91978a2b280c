// npm run bench [-- speed inspector panel board allocation state time heap file-memory file-speed] [-- --write]
import { cpus } from 'node:os';
import { stormTable } from './board/storm.js';
import { fileMemoryTable, fileSpeedTable } from './files/index.js';
import { allocationTable, heapTable, timeTable } from './growth/index.js';
import { panelTable } from './panel.js';
import { writeSections } from './sections.js';
import { inspectorTable, speedTable } from './speed/index.js';
import { stateTable } from './state/index.js';

const machine = () =>
  `Measured with Node ${process.version} on ${process.platform} ${process.arch}: ${cpus()[0].model}, ${cpus().length} cores.`;
const parts = {
  machine,
  speed: speedTable,
  inspector: inspectorTable,
  panel: panelTable,
  board: stormTable,
  allocation: allocationTable,
  state: stateTable,
  time: timeTable,
  heap: heapTable,
  'file-memory': fileMemoryTable,
  'file-speed': fileSpeedTable,
};

const asked = process.argv.slice(2).filter((arg) => arg !== '--write');
const unknown = asked.find((name) => !(name in parts));
if (unknown) {
  console.error(`There is no benchmark "${unknown}". There are: ${Object.keys(parts).join(', ')}.`);
  process.exit(1);
}

const sections = {};
for (const name of asked.length ? asked : Object.keys(parts)) {
  sections[name] = await parts[name]();
  console.log(`${sections[name]}\n`);
}
if (process.argv.includes('--write')) writeSections(sections);
