// Measures the speed and memory targets, each as a ratio within this run. `engine` or `page` as an
// argument runs only that half.

import { cpus } from 'node:os';
import { engineResults } from './engine.mjs';
import { pageResults } from './page.mjs';

const HALVES = { engine: engineResults, page: pageResults };
const chosen = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(HALVES);

console.log(`Node ${process.versions.node}, ${cpus().length} × ${cpus()[0]?.model}`);
for (const half of chosen) {
  for await (const { name, of, against, unit, most } of HALVES[half]()) {
    const isMet = of / against <= most;
    const figures = `${of.toFixed(1)} / ${against.toFixed(1)} ${unit} = ${(of / against).toFixed(2)}×`;
    console.log(`${isMet ? 'met   ' : 'MISSED'} ${name}: ${figures} (at most ${most}×)`);
    if (!isMet) process.exitCode = 1;
  }
}
