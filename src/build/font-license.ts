import { readFileSync } from 'node:fs';
import type { Plugin } from 'vite';

/** Vite lists the licences of bundled scripts. The font comes in through a style sheet. */
export function addFontLicense(fileName: string): Plugin {
  return {
    name: 'siftline:font-license',
    generateBundle: {
      order: 'post',
      handler(_, bundle) {
        const list = bundle[fileName];
        if (list?.type !== 'asset') this.error(`The build has no ${fileName}`);
        const license = readFileSync('node_modules/@fontsource-variable/inter/LICENSE', 'utf8');
        list.source = `${String(list.source)}\n## Inter (OFL-1.1)\n\n${license}`;
      },
    },
  };
}
