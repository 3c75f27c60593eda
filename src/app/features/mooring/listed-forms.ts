import { quantity } from '../../../base/units.ts';
import { changedOrRemoved, patched } from '../../../design/edits/fields.ts';
import { changeKeeping } from '../../../design/edits/station-keeping.ts';
import { CENTRE } from '../../../design/parameters/items.ts';
import { ANCHOR_COORDINATE, RISER, SEGMENT } from '../../../design/parameters/mooring.ts';
import { rigOf } from '../../../design/rig/rig.ts';
import type { Design } from '../../../design/schema.ts';
import type { ListedLine, ListedSegment, Riser } from '../../../design/schema/mooring.ts';
import type { Vec3 } from '../../../geometry/vector.ts';
import { tensionOf } from '../../../lines/catenary.ts';
import { edit, select } from '../../editor/editor.ts';
import { button, number, numbers, reading, type Field, type Form, type Section } from '../../shell/inspector/fields.ts';
import { mooringForm } from './mooring-form.ts';

const pointFields = (point: Vec3, set: (design: Design, point: Vec3) => Design): Field[] =>
  CENTRE.map((parameter, axis) =>
    number(parameter, point[axis], (base, value) => set(base, point.with(axis, value) as Vec3)),
  );

const backAndRemove = (removed: (design: Design) => Design): Field[] => [
  button('All lines and risers', () => select({ type: 'mooring' }), { half: true }),
  button('Remove', () => edit(removed), { half: true }),
];

export function lineForm(design: Design, id: string): Form {
  const lines = design.stationKeeping?.lines ?? [];
  const line = lines.find((each) => each.id === id);
  const laid = rigOf(design)?.lines.find((each) => each.id === id)?.laid;
  if (!line || !laid) return mooringForm(design);
  const change = (base: Design, changes?: Partial<ListedLine>) =>
    changeKeeping(base, { lines: changedOrRemoved(lines, id, changes) });
  const anchor = ['x', 'y'].map((label, axis) =>
    number({ ...ANCHOR_COORDINATE, label }, line.anchor[axis], (base, value) =>
      change(base, { anchor: line.anchor.with(axis, value) as ListedLine['anchor'] }),
    ),
  );
  const segments = line.segments.map((segment, k): Section => {
    const set = (base: Design, changes: Partial<ListedSegment>) =>
      change(base, { segments: line.segments.with(k, patched(segment, changes)) });
    const { length, diameter, ...typed } = SEGMENT;
    const fields = segment.material
      ? numbers({ length, diameter }, segment, set)
      : numbers({ length, ...typed }, segment, set, ['breakingLoad']);
    return { title: `Segment ${k + 1} from the anchor${segment.material ? `: ${segment.material}` : ''}`, fields };
  });
  return {
    title: `Line ${id}`,
    key: `line ${id}`,
    sections: [
      {
        title: 'Line',
        fields: [reading('Pretension', quantity(tensionOf(laid), 'kN')), ...backAndRemove((base) => change(base))],
      },
      { title: 'Fairlead', fields: pointFields(line.fairlead, (base, fairlead) => change(base, { fairlead })) },
      { title: 'Anchor', fields: anchor },
      ...segments,
    ],
  };
}

export function riserForm(design: Design, id: string): Form {
  const risers = design.stationKeeping?.risers ?? [];
  const riser = risers.find((each) => each.id === id);
  if (!riser) return mooringForm(design);
  const change = (base: Design, changes?: Partial<Riser>) =>
    changeKeeping(base, { risers: changedOrRemoved(risers, id, changes) });
  return {
    title: `Riser ${id}`,
    key: `riser ${id}`,
    sections: [
      { title: 'Riser', fields: [...numbers(RISER, riser, change), ...backAndRemove((base) => change(base))] },
      { title: 'Hang-off', fields: pointFields(riser.hangOff, (base, hangOff) => change(base, { hangOff })) },
    ],
  };
}
