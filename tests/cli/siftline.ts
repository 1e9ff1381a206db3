import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Readable, Writable } from 'node:stream';
import { afterAll } from 'vitest';
import { main } from '../../src/cli/main.ts';

export const folder = mkdtempSync(join(tmpdir(), 'siftline-'));
afterAll(() => rmSync(folder, { recursive: true }));

/** Saves a text or a scenario, and gives its path. */
export function save(name, content) {
  const path = join(folder, name);
  writeFileSync(path, typeof content === 'string' ? content : JSON.stringify(content));
  return path;
}

/** Runs the command line in this process. */
export async function siftline(args, { input = [], env = {} } = {}) {
  const output = { out: '', err: '' };
  const collect = (name) =>
    new Writable({
      write(chunk, _, done) {
        output[name] += chunk;
        done();
      },
    });
  const stdin = Readable.from(input, { objectMode: false });
  const code = await main(args, { stdin, stdout: collect('out'), stderr: collect('err'), env });
  return { code, ...output, lines: output.out.split('\n').slice(0, -1) };
}
