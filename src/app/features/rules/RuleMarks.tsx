import { DoubleSide } from 'three';
import { memoByIdentity } from '../../../base/memo.ts';
import type { RuleId } from '../../../design/parameters/layout.ts';
import type { System } from '../../../design/systems.ts';
import { planOf } from '../../../layout/plan.ts';
import { selectedIds, type EditorState } from '../../editor/editor.ts';
import { ACCENT, FAULT } from '../../palette.ts';
import { ShipAxes, useOverlay } from '../../scene/frames.tsx';
import { Faces, Lines } from '../../scene/Patches.tsx';
import type { Picture } from '../../scene/picture.ts';
import { RENDER_ORDER } from '../../scene/render-order.ts';
import { captionPins } from './captions.ts';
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

type ColouredMark = Mark & { colour: string };

/** Broken rules in red, and the rules of the selected items in the accent colour. */
const marksOf = memoByIdentity((state: EditorState): ColouredMark[] => {
  const plan = planOf(state.design);
  const placedWith = (id: string) => plan.all.find(({ item }) => item.id === id);
  const marks = new Map<string, ColouredMark>();
  function add(rule: RuleId, ids: string[], colour: string) {
    const subject = placedWith(ids[0]);
    const other = ids.length > 1 ? placedWith(ids[1]) : undefined;
    const key = rule === 'escape' ? rule : [rule, ...(rule === 'clash' ? ids : [ids[0]])].join('\n');
    if (!subject || marks.has(key)) return;
    if (rule !== 'clash') marks.set(key, { ...MARKS[rule](plan, subject), colour });
    else if (other) marks.set(key, { ...overlapMark(subject, other), colour });
  }
  for (const { rule, items } of state.analysis.layout.findings.slice(0, MOST_MARKS)) add(rule, items, FAULT);
  for (const id of selectedIds(state).slice(0, MOST_MARKS)) {
    const rule = OWN_RULES[placedWith(id)?.system ?? 'box'];
    if (rule) add(rule, [id], ACCENT);
  }
  return [...marks.values()];
}, 1);

const captionsIn = ({ state }: Picture) => marksOf(state).flatMap((mark) => mark.captions ?? []);
const captions = (host: HTMLElement) => captionPins(host, captionsIn);

const inputs = ({ state }: Picture) => [state.design, state.selection];
const lines = ({ state }: Picture) => marksOf(state).map(({ lines: coordinates, colour }) => ({ coordinates, colour }));
const facesOf =
  (areOverlaps: boolean) =>
  ({ state }: Picture) =>
    marksOf(state).flatMap(({ faces, colour, isOverlap = false }) =>
      faces && isOverlap === areOverlaps ? [{ coordinates: faces, colour }] : [],
    );

/** Sectors, contours, reach circles and overlaps, drawn through whatever stands before them. */
export default function RuleMarks() {
  useOverlay(captions, { isLast: true });
  return (
    <ShipAxes name="rules">
      <Faces renderOrder={RENDER_ORDER.onTop} inputs={inputs} patches={facesOf(false)}>
        <meshBasicMaterial
          vertexColors
          transparent
          opacity={0.14}
          depthTest={false}
          side={DoubleSide}
          forceSinglePass
        />
      </Faces>
      <Faces name="overlaps" renderOrder={RENDER_ORDER.onTop} inputs={inputs} patches={facesOf(true)}>
        <meshBasicMaterial vertexColors transparent opacity={0.7} depthTest={false} />
      </Faces>
      <Lines name="rule-lines" renderOrder={RENDER_ORDER.onTop} inputs={inputs} patches={lines}>
        <lineBasicMaterial vertexColors transparent depthTest={false} />
      </Lines>
    </ShipAxes>
  );
}
