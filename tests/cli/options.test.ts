import { expect, test } from 'vitest';
import { version } from '../../package.json';
import { siftline } from './siftline.ts';

test.each([
  ['rnu a.json', 'There is no command “rnu”. Did you mean “run”?'],
  ['a.json', 'Did you mean “run a.json”?'],
  ['run', 'needs at least one file'],
  ['run a.json --sumary', '“run” has no option --sumary. Did you mean “--summary”?'],
  ['run a.json --port 1', '“run” has no option --port.'],
  ['run a.json --summary --stats', 'Choose one of'],
  ['run a.json --stats=1', '--stats takes no value'],
  ['run a.json --step', '--step needs a value'],
  ['run a.json --step -1', '--step: Expected a whole number, but found -1'],
  ['run a.json --step 1.5', '--step: Expected a whole number'],
  ['run a.json --lang fr', '--lang: “fr” is not one of: en, zh'],
  ['link a.json b.json', 'exactly one file'],
  ['link a.json --base example.org', '--base needs a whole address'],
  ['serve a.json', 'takes no file'],
  ['--port 70000', '--port: 70000 is too large'],
  ['run --lang zh', '至少需要一个文件'],
])('“siftline %s” says what is wrong', async (command, message) => {
  const { code, out, err } = await siftline(command.split(' '));
  expect({ code, out }).toEqual({ code: 2, out: '' });
  expect(err).toContain(message);
});

test('--help lists the commands, and --version gives the package’s', async () => {
  expect((await siftline(['run', '-h'])).out).toMatch(/serve[^]+run[^]+link/);
  expect((await siftline(['--version'])).lines).toEqual([version]);
});
