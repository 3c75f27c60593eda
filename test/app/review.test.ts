import { expect, it } from 'vitest';
import { isCommentedCopy } from '../../src/app/editor/received.ts';
import { freshState, ownFile } from '../../src/app/editor/state.ts';
import { designText } from '../../src/files/design-file.ts';
import { after, BARGE, lcgOf, proposeLength, run, typeLcg } from './editing.ts';

const comments = [{ item: 'M', date: '2026-04-01', text: 'Move it aft.', status: 'open' }];
const comment = { type: 'review', changes: { comments } };

it.each([
  ['a what-if is left', ['present', typeLcg(30), comment, 'stop-presenting']],
  ['an edit is undone', [typeLcg(30), comment, 'undo']],
  ['a trial is discarded', [proposeLength(120), comment, 'discard']],
])('a comment stays when %s', (_, actions) => expect(ownFile(run(...actions).state)).toEqual({ ...BARGE, comments }));

it('a proposal that starts afresh keeps the comments', () =>
  expect(ownFile(run(comment, proposeLength(120), 'accept').state)).toMatchObject({ hull: { length: 120 }, comments }));

it('a comment is no step of the history, and has nothing worked out again', () => {
  const before = run(typeLcg(30)).state;
  const { state } = after(before, comment);
  for (const field of ['design', 'analysis', 'past']) expect(state[field]).toBe(before[field]);
  expect(lcgOf(ownFile(state))).toBe(30);
});

it('a file with comments needs no saving until it changes', () => {
  const file = { ...BARGE, comments };
  expect(ownFile(after(freshState(file), typeLcg(30), 'undo').state)).toBe(file);
});

it('a shared design is taken up again only if the reader has done nothing to it but comment', () => {
  const stored = (design) => ({ text: designText(design) });
  expect(isCommentedCopy(stored({ ...BARGE, comments }), BARGE)).toBe(true);
  expect(isCommentedCopy(stored(BARGE), { ...BARGE, comments })).toBe(false);
  expect(isCommentedCopy(stored(ownFile(run(typeLcg(30), comment).state)), BARGE)).toBe(false);
  expect(isCommentedCopy({ text: '{' }, BARGE)).toBe(false);
});
