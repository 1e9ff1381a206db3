import { readdirSync, readFileSync } from 'node:fs';

const folder = new URL('./cases/', import.meta.url);

/** The recorded cases of one lab: each a scenario and the summary that it must give. */
export function casesOf(lab) {
  return readdirSync(folder)
    .filter((file) => file.startsWith(`${lab}-`))
    .map((file) => ({ file, ...JSON.parse(readFileSync(new URL(file, folder), 'utf8')) }));
}
