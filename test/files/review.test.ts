import fc from 'fast-check';
import { parseHTML } from 'linkedom';
import { readFileSync } from 'node:fs';
import Papa from 'papaparse';
import { afterAll, describe, expect, it } from 'vitest';
import { withStatus } from '../../src/design/review/comments.ts';
import { localDate, momentOf } from '../../src/design/review/dates.ts';
import { mergedComments } from '../../src/design/review/merge.ts';
import { withoutReview } from '../../src/design/review/review.ts';
import { designOfRevision, withRevision } from '../../src/design/review/revisions.ts';
import { designHash } from '../../src/files/design-hash.ts';
import { designInFragment, fragmentOf } from '../../src/files/link.ts';
import {
  changeItem,
  designText,
  evaluate,
  exportFile,
  mergeComments,
  parseDesign,
  removeItem,
} from '../../src/index.ts';
import { subjectWords } from '../../src/report/review/comment-words.ts';
import { reviewPage } from '../../src/report/review/pages.ts';
import { fpsoInProcess } from '../cli/in-process.ts';
import { scratchFolder } from '../support/command.ts';
import { AWKWARD, barge, boxesHull, weight } from '../support/designs.ts';

// The sample is frozen: later versions migrate it, and never edit it.
const FROZEN = 'test/fixtures/formats/version-1-review.json';
const sample = JSON.parse(readFileSync(FROZEN, 'utf8'));
const [bundle, ballast] = sample.comments;
const [revision] = sample.revisions;
const said = (text, more = {}) => ({ author: 'Class', date: '2026-04-01T10:00:00Z', text, status: 'open', ...more });
const withComments = (...comments) => ({ ...sample, comments });
const withRevised = (changes) => ({
  ...sample,
  revisions: [{ ...revision, design: { ...revision.design, ...changes } }],
});

describe('a file with comments and revisions', () => {
  it('opens whole, from its text and from a link', async () => {
    expect(parseDesign(designText(parseDesign(readFileSync(FROZEN))))).toEqual(sample);
    expect(await designInFragment(await fragmentOf(sample))).toEqual(sample);
  });

  it('floats at 10,250 / (1.025 × 100 × B) m, and so does its revision', () => {
    expect(evaluate(sample).cases[0].draft).toBeCloseTo(5, 9);
    expect(evaluate(designOfRevision(revision)).cases[0].draft).toBeCloseTo(4, 9);
  });

  it('has the hash of the design alone', () => {
    expect(designHash(sample)).toBe(designHash(withoutReview(sample)));
    expect(designHash(sample)).not.toBe(designHash(revision.design));
  });

  it.each([
    [withComments(said('a', { status: 'done' })), /^comments\[0\].status: must be one of "open", "resolved"/],
    [withComments(said('a', { date: '03/04/2026' })), /^comments\[0\].date: must be a date such as/],
    [withComments(said('a', { date: '2026-04-01T10:00' })), /^comments\[0\].date: must be a date such as/],
    [withComments(said('a', { date: '2026-02-30' })), /^comments\[0\].date: is no day/],
    [withComments(said('a', { date: '2026-13-01' })), /^comments\[0\].date: is no day/],
    [withComments(said('')), /^comments\[0\].text: must not be empty/],
    [withComments(said('a'.repeat(2001))), /^comments\[0\].text: must be at most 2000/],
    [withComments(said('a', { replies: Array(51).fill(bundle.replies[0]) })), /replies: may hold 50 at most/],
    [withComments(...Array(501).fill(null)), /^comments: there are 501 comments; the limit is 500/],
    [{ ...sample, revisions: Array(21).fill(revision) }, /^revisions: .* the limit is 20$/],
    [withRevised({ revisions: [] }), /^revisions\[0\].design.revisions: a revision holds no revisions/],
    [withRevised({ items: Array(20_001).fill(null) }), /^revisions: .* the limit is 20,000/],
    [withRevised({ hull: { ...boxesHull(), triangles: Array(600_003).fill(0) } }), /the limit is 200,000/],
    [withRevised({ tanks: Array(501).fill(null) }), /^revisions\[0\].design.tanks: .* the limit is 500/],
    [withRevised({ waterDensity: 1025 }), /^revisions\[0\].design.waterDensity/],
  ])('is refused with place and cause %#', (json, message) => expect(() => parseDesign(json)).toThrow(message));

  it('opens although a revision is unsound, which is refused when it is used', () => {
    const { revisions } = parseDesign(withRevised({ loadCases: [{ id: 'a', fills: { C9: 1 } }] }));
    expect(() => designOfRevision(revisions[0])).toThrow(/no tank "C9"/);
  });

  it('keeps a revision without nesting, and under a name of its own', () => {
    expect(withRevision(sample.revisions, sample, 'Rev B', '2026-04-01')[1].design).toEqual(withoutReview(sample));
    expect(() => withRevision(sample.revisions, sample, 'Rev A', '2026-04-01')).toThrow(/"Rev A" already/);
  });
});

it('a comment outlives a change to its item’s name or id, and its removal', () => {
  const subjectIn = ({ items, comments }) => subjectWords(items, comments[0]);
  expect(subjectIn(sample)).toBe('Séparation (was Separator)');
  expect(subjectIn(changeItem(sample, 'M1', { id: 'new', name: 'Separator' }))).toBe('Separator');
  expect(subjectIn(removeItem(sample, 'M1'))).toBe('Separator (not in the design)');
});

it('a date in the writer’s zone is the same moment', () => {
  const moment = new Date('2026-07-01T23:30:15Z');
  expect(Date.parse(localDate(moment))).toBe(moment.getTime());
});

it.each(['2026-04-01T12:00+02:00', '2026-04-01 12:00:00+0200', '2026-04-01T07:00:00.000000-03:00'])(
  '%s is ten o’clock',
  (date) =>
    expect(momentOf(parseDesign(withComments(said('a', { date }))).comments[0].date)).toBe(Date.UTC(2026, 3, 1, 10)),
);

describe('merging', () => {
  const date = fc.constantFrom('2026-04-01', '2026-04-01T00:00:00Z', '2026-04-02T01:00+02:00', '2026-04-01T23:30Z');
  const message = { author: fc.constantFrom('A', 'B'), date, text: fc.constantFrom('x', 'y') };
  const comment = fc.record(
    {
      ...message,
      status: fc.constantFrom('open', 'resolved'),
      statusBy: message.author,
      statusDate: date,
      replies: fc.array(fc.record(message), { maxLength: 3 }),
    },
    { requiredKeys: ['date', 'text', 'status'] },
  );
  const list = fc.array(comment, { maxLength: 10 });
  const merge = (ours, theirs) => mergedComments(ours, theirs).comments;

  it('gives the same in any order and however often, and loses nothing that was written', () =>
    fc.assert(
      fc.property(list, list, list, (a, b, c) => {
        const all = merge(merge(a, b), c);
        expect(merge(b, merge(c, a))).toEqual(all);
        expect(mergedComments(all, b)).toMatchObject({ comments: all, added: 0, replies: 0, resolved: 0, reopened: 0 });
        for (const { author, date, text, replies = [] } of [...a, ...b, ...c]) {
          const kept = all.find((each) => each.author === author && each.date === date && each.text === text);
          expect(kept.replies ?? []).toEqual(expect.arrayContaining(replies));
        }
      }),
      { seed: 18, numRuns: 150 },
    ));

  it('takes comments, replies and statuses, and nothing else', () => {
    const reply = { date: '2026-03-09', text: 'Agreed.' };
    const answered = { ...bundle, status: 'resolved', replies: [...bundle.replies, reply] };
    const returned = { ...changeItem(withComments(answered, said('New')), 'M1', { mass: 900 }), revisions: undefined };
    const { design, ...outcome } = mergeComments(sample, returned);
    expect(design).toEqual(withComments(answered, ...sample.comments.slice(1), said('New')));
    expect(outcome).toEqual({
      added: 1,
      replies: 1,
      resolved: 1,
      reopened: 0,
      notes: [expect.stringMatching(/differs/)],
    });
  });

  it('keeps the later status and says so, even if the reviewer’s clock is slow', () => {
    const reopened = withStatus(ballast, 'open', { author: 'Class', date: '2020-01-01' });
    const { design, notes } = mergeComments(withComments(ballast), withComments(reopened));
    expect(design.comments).toEqual([reopened]);
    expect(notes).toEqual([expect.stringMatching(/was resolved here and open in the returned file.*so it is open/)]);
  });

  it('keeps both wordings of a comment that was changed by hand, and says so', () => {
    const { design, notes } = mergeComments(withComments(said('6 m')), withComments(said('8 m')));
    expect([design.comments.length, notes]).toEqual([2, [expect.stringMatching(/Both are kept/)]]);
  });

  it('knows a renamed design and an earlier revision, and doubts any other', () => {
    const comments = [said('New', { item: 'load' })];
    expect(mergeComments(sample, { ...withoutReview(sample), name: 'Renamed', comments }).added).toBe(1);
    expect(mergeComments(sample, { ...revision.design, comments }).notes).toEqual([
      expect.stringMatching(/as it was in revision "Rev A"/),
      expect.stringMatching(/no "load".*without a pin/),
    ]);
    expect(() => mergeComments(sample, barge({ comments }))).toThrow(/another design: it is named "Barge"/);
    const namesake = barge({ name: sample.name, items: [weight(9000, [50, 0, 5])], comments });
    expect(() => mergeComments(sample, namesake)).toThrow(/only 0 of its 1 item/);
    expect(mergeComments(sample, namesake, { force: true }).added).toBe(1);
  });

  it('is refused past the limit', () => {
    const many = (stem) => Array.from({ length: 251 }, (_, k) => said(`${stem}${k}`));
    expect(() => mergedComments(many('a'), many('b'))).toThrow(/would be 502 comments; the limit is 500/);
  });
});

describe('the command', () => {
  const folder = scratchFolder();
  afterAll(folder.remove);
  const fileOf = (name, design) => folder.write(name, JSON.stringify(design));

  it('merges files in any order to the same bytes, and lists what is open', async () => {
    const first = fileOf('first.json', withComments(said('First')));
    const second = fileOf('second.json', withComments(said('Second', { author: 'Yard' })));
    const merged = await fpsoInProcess('merge', FROZEN, first, second);
    expect(merged.stderr).toMatch(/first.json: 1 new comment\.\n.*second.json: 1 new comment\./);
    expect((await fpsoInProcess('merge', FROZEN, second, first, second)).stdout).toBe(merged.stdout);
    const { stdout } = await fpsoInProcess('comments', folder.write('merged.json', merged.stdout), '--json');
    expect(JSON.parse(stdout).comments.map(({ number }) => number)).toEqual([1, 3, 4, 5]);
  });

  it('refuses a file of another design unless it is forced', async () => {
    const other = fileOf('other.json', barge({ comments: [said('Stray')] }));
    expect(await fpsoInProcess('merge', FROZEN, other)).toEqual({
      status: 2,
      stdout: '',
      stderr: expect.stringMatching(/other.json: this seems to be another design.*--force/),
    });
    expect((await fpsoInProcess('merge', FROZEN, other, '--force')).stdout).toContain('Stray');
  });
});

it('the report lists what is open, as text', () => {
  const design = withComments(...sample.comments, said(AWKWARD, { author: AWKWARD, itemName: AWKWARD }));
  const { document } = parseHTML(reviewPage({ design, hash: designHash(design) }).source);
  const textsOf = (selector) => [...document.querySelectorAll(selector)].map(({ textContent }) => textContent);
  expect(textsOf('.verdict')).toEqual(['3 open comments, 1 resolved']);
  expect(textsOf('section > h3')).toEqual([
    '1. Séparation (was Separator)',
    '3. Flare (not in the design)',
    `4. ${AWKWARD} (not in the design)`,
  ]);
  expect(textsOf('section > p').at(-1)).toBe(`${AWKWARD}, 1 Apr 2026: ${AWKWARD}`);
  expect(textsOf('img, script')).toEqual([]);
  expect(textsOf('td')).toEqual(['Rev A', '1 Mar 2026', designHash(revision.design).slice(0, 12), 'Differs']);
  expect(reviewPage({ design: withoutReview(design) })).toBeUndefined();
});

it('a spreadsheet has a row for each comment and reply, and takes none for a formula', async () => {
  const csv = await exportFile(withComments(bundle, said('=1+1')), 'csv', { table: 'comments' });
  expect(Papa.parse(csv.trim()).data.map((row) => [row[0], row[1], row[3], row[6]])).toEqual([
    ['No.', 'Item', 'Status', 'Text'],
    ['1', 'Séparation', 'open', bundle.text],
    ['1', 'Séparation', 'reply', 'Yes, to starboard.'],
    ['2', '', 'open', "'=1+1"],
  ]);
});
