// Builds the site, the single file, the command line with the library, and the library's types.
// It is JavaScript because it runs before anything is compiled.

import { spawnSync } from 'node:child_process';
import { chmodSync, existsSync, readdirSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

const out = process.env.SIFTLINE_OUT || 'dist';
const stamp = join(out, '.built');
const SOURCES = [
  'src',
  'public',
  'index.html',
  'vite.config.ts',
  'package.json',
  'package-lock.json',
];

/**
 * A folder counts too: its own time changes when a file leaves it.
 * @param {string} path
 * @returns {number}
 */
function lastChange(path) {
  const status = statSync(path, { throwIfNoEntry: false });
  const children = status?.isDirectory() ? readdirSync(path) : [];
  return Math.max(status?.mtimeMs ?? 0, ...children.map((child) => lastChange(join(path, child))));
}

/** @param {'info' | 'warn'} logLevel */
async function buildAll(logLevel) {
  const { build } = await import('vite');
  rmSync(stamp, { force: true });
  for (const mode of ['production', 'single-file', 'package']) await build({ mode, logLevel });
  chmodSync(join(out, 'lib', 'cli.js'), 0o755);

  const types = join(out, 'types');
  rmSync(types, { recursive: true, force: true });
  const tsc = ['node_modules/typescript/bin/tsc', '-p', 'tsconfig.library.json', '--outDir', types];
  if (spawnSync(process.execPath, tsc, { stdio: 'inherit' }).status !== 0) process.exit(1);
  writeFileSync(stamp, '');
}

if (!existsSync('node_modules/vite')) {
  console.error('The build tools are not installed. Run “npm ci” first.');
  process.exit(1);
}
if (!process.argv.includes('--if-stale')) await buildAll('info');
else if (SOURCES.some((source) => lastChange(source) >= lastChange(stamp))) {
  // Standard output is left to `npm pack`, whose callers read a file name from it.
  console.error('Building Siftline…');
  await buildAll('warn');
}
