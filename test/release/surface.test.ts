import { readdirSync, readFileSync } from 'node:fs';
import { afterAll, describe, expect, it } from 'vitest';
import { fpsoProgram } from '../../src/cli/program.ts';
import * as library from '../../src/index.ts';
import { fpsoInProcess } from '../cli/in-process.ts';
import { fpso, scratchFolder } from '../support/command.ts';
import { commandLines, outputFields, RELEASE_FOLDERS, schemaFields } from './surface.js';

const readJson = (path) => JSON.parse(readFileSync(path, 'utf8'));
const releases = RELEASE_FOLDERS.map((folder) => ({ folder, ...readJson(`${folder}/surface.json`) }));
const released = (list) => releases.flatMap((release) => release[list]);
const scratch = scratchFolder();
afterAll(scratch.remove);

const missing = (promised, present) => promised.filter((entry) => !present.includes(entry));

it('every released command, argument, flag and choice still exists', async () => {
  const program = await fpsoProgram();
  const commandAt = (words) =>
    words.reduce((parent, word) => parent.commands.find((command) => command.name() === word), program);
  const today = commandLines((words) => commandAt(words).helpInformation());
  expect(missing(released('commands'), today)).toEqual([]);
});

it('every released export, and every field of what evaluate gives, still exists', () => {
  expect(missing(released('exports'), Object.keys(library))).toEqual([]);
  const result = library.evaluate(library.parseDesign(readJson(`${RELEASE_FOLDERS[0]}/mesh.json`)));
  expect(missing(released('evaluate'), outputFields(result))).toEqual([]);
});

it('every released field of the design file still exists', () => {
  expect(missing(released('schema'), schemaFields(readJson('docs/design.schema.json')))).toEqual([]);
});

const NEEDS_THE_BUILD = ['motions', 'sweep', 'share'];

function withPath(word, folder) {
  if (word.startsWith('OUT.')) return scratch.path(word);
  return readdirSync(folder).includes(word) ? `${folder}/${word}` : word;
}

describe.each(releases)('on the files of $folder', ({ folder, json }) => {
  it.each(Object.keys(json))('fpso %s still gives every released field', async (run) => {
    const words = [...run.split(' ').map((word) => withPath(word, folder)), '--json'];
    // The first release sized no mooring, which is half the work.
    if (words[0] === 'size' && folder === RELEASE_FOLDERS[0]) words.push('--site', 'none');
    const { status, stdout, stderr } = await (NEEDS_THE_BUILD.includes(words[0]) ? fpso : fpsoInProcess)(...words);
    expect(status, stderr).toBeLessThan(2);
    expect(missing(json[run], outputFields(JSON.parse(stdout)))).toEqual([]);
  });
});
