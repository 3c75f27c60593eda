import { readdirSync, readFileSync } from 'node:fs';
import { afterAll, expect, it } from 'vitest';
import { fpsoProgram } from '../../src/cli/program.ts';
import * as library from '../../src/index.ts';
import { fpsoInProcess } from '../cli/in-process.ts';
import { fpso, scratchFolder } from '../support/command.ts';
import { commandLines, outputFields, schemaFields } from './surface.js';

const FOLDER = 'test/fixtures/release';
const readJson = (path) => JSON.parse(readFileSync(path, 'utf8'));
const released = readJson(`${FOLDER}/surface.json`);
const scratch = scratchFolder();
afterAll(scratch.remove);

const missing = (promised, present) => promised.filter((entry) => !present.includes(entry));

it('every released command, argument, flag and choice still exists', async () => {
  const program = await fpsoProgram();
  const commandAt = (words) =>
    words.reduce((parent, word) => parent.commands.find((command) => command.name() === word), program);
  const today = commandLines((words) => commandAt(words).helpInformation());
  expect(missing(released.commands, today)).toEqual([]);
});

it('every released export, and every field of what evaluate gives, still exists', () => {
  expect(missing(released.exports, Object.keys(library))).toEqual([]);
  const result = library.evaluate(library.parseDesign(readJson(`${FOLDER}/mesh.json`)));
  expect(missing(released.evaluate, outputFields(result))).toEqual([]);
});

it('every released field of the design file still exists', () => {
  expect(missing(released.schema, schemaFields(readJson('docs/design.schema.json')))).toEqual([]);
});

const NEEDS_THE_BUILD = ['motions', 'sweep', 'share'];
const inputs = readdirSync(FOLDER);

function withPath(word) {
  if (word.startsWith('OUT.')) return scratch.path(word);
  return inputs.includes(word) ? `${FOLDER}/${word}` : word;
}

it.each(Object.keys(released.json))('fpso %s still gives every released field', async (run) => {
  const words = [...run.split(' ').map(withPath), '--json'];
  // The release sized no mooring, which is half the work.
  if (words[0] === 'size') words.push('--site', 'none');
  const { status, stdout, stderr } = await (NEEDS_THE_BUILD.includes(words[0]) ? fpso : fpsoInProcess)(...words);
  expect(status, stderr).toBeLessThan(2);
  expect(missing(released.json[run], outputFields(JSON.parse(stdout)))).toEqual([]);
});
