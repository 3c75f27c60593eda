import { memoByIdentity } from '../../../base/memo.ts';
import { unitSystem } from '../../../base/unit-systems.ts';
import type { RuleId } from '../../../design/parameters/layout.ts';
import type { System } from '../../../design/systems.ts';
import type { LayoutFinding } from '../../../layout/findings.ts';
import { planOf, type Placed, type Plan } from '../../../layout/plan.ts';
import { bestSectors } from '../../../layout/rules/helideck.ts';
import { selectedIds, type EditorState } from '../../editor/editor.ts';
import { isStretchingHull } from '../../editor/state.ts';
import { ACCENT, FAULT } from '../../palette.ts';
import { MARKS, overlapMark, type Mark } from './marks.ts';

const MOST_MARKS = 40;

/** The rule that is drawn when an item of a system is selected. */
const OWN_RULES: Partial<Record<System, keyof typeof MARKS>> = {
  helideck: 'helideck',
  flare: 'flare',
  crane: 'crane',
  lifeboats: 'lifeboat',
  'offloading-reel': 'offloading',
  manifolds: 'risers',
};

/** Besides its own items, a mark reads only those of these systems. */
const LANDMARKS: System[] = ['quarters', 'helideck', 'flare', 'turret'];

type ColouredMark = Mark & { colour: string };

interface Wanted {
  rule: RuleId;
  subject: Placed;
  /** In a clash. */
  other?: Placed;
  colour: string;
}

/** While items are dragged, only what they break is drawn. */
function markedFindings(state: EditorState): LayoutFinding[] {
  const { findings } = state.analysis.layout;
  const dragged = new Set(state.gesture && selectedIds(state));
  return dragged.size > 0 ? findings.filter(({ items }) => items.some((id) => dragged.has(id))) : findings;
}

/** Broken rules in red, and the rules of the selected items in the accent colour. */
function wantedMarks(state: EditorState, plan: Plan): Map<string, Wanted> {
  const placedWith = (id: string) => plan.all.find(({ item }) => item.id === id);
  const wanted = new Map<string, Wanted>();
  function add(rule: RuleId, ids: string[], colour: string) {
    const subject = placedWith(ids[0]);
    const other = rule === 'clash' ? placedWith(ids[1]) : undefined;
    const key = rule === 'escape' ? rule : [rule, ...(rule === 'clash' ? ids : [ids[0]])].join('\n');
    if (subject && !wanted.has(key)) wanted.set(key, { rule, subject, other, colour });
  }
  for (const { rule, items } of markedFindings(state).slice(0, MOST_MARKS)) add(rule, items, FAULT);
  for (const id of selectedIds(state).slice(0, MOST_MARKS)) {
    const rule = OWN_RULES[placedWith(id)?.system ?? 'box'];
    if (rule) add(rule, [id], ACCENT);
  }
  return wanted;
}

function markOf(plan: Plan, { rule, subject, other, colour }: Wanted): ColouredMark {
  if (rule !== 'clash') return { ...MARKS[rule](plan, subject), colour };
  return { ...(other ? overlapMark(subject, other) : { lines: [] }), colour };
}

const areSame = (a: readonly unknown[], b: readonly unknown[]) =>
  a.length === b.length && a.every((value, k) => value === b[k]);

const NO_MARKS: ColouredMark[] = [];

let known = new Map<string, { inputs: unknown[]; mark: ColouredMark }>();
let latest: ColouredMark[] = [];

/** The marks on show. Most stay as they are through a drag, so they and their list keep their identity. */
export const marksOf = memoByIdentity((state: EditorState): ColouredMark[] => {
  // Every mark would be built anew for each step. The items that fail are still tinted.
  if (isStretchingHull(state)) return NO_MARKS;
  const plan = planOf(state.design);
  const { items, ...rest } = state.design;
  const shared = [...Object.values<unknown>(rest), items.length, unitSystem(), ...LANDMARKS.flatMap(plan.of)];
  const before = known;
  known = new Map();
  for (const [key, wanted] of wantedMarks(state, plan)) {
    const { rule, subject, other, colour } = wanted;
    const inputs = [subject, other, colour, rule === 'helideck' && bestSectors(plan, subject), ...shared];
    const kept = before.get(key);
    known.set(key, kept && areSame(kept.inputs, inputs) ? kept : { inputs, mark: markOf(plan, wanted) });
  }
  const marks = [...known.values()].map(({ mark }) => mark);
  if (!areSame(marks, latest)) latest = marks;
  return latest;
}, 1);
