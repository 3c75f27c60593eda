import { boundsOfItems } from '../../../design/bodies.ts';
import { Plane, Vector3, type Ray } from 'three';
import { changeItems, itemsWithIds, moveItems, withBox, withGravityShifted } from '../../../design/edits/items.ts';
import { hullGeometry } from '../../../design/hull.ts';
import { GRID, holdsFor, shiftedBox, snapLines, snapShift, type SnapLine, type Snapped } from '../../../design/snap.ts';
import type { Design } from '../../../design/schema.ts';
import type { Box } from '../../../geometry/box.ts';
import { AXES, perAxis, subtract, type Axis, type Vec3 } from '../../../geometry/vector.ts';
import { clamp, round } from '../../../base/numbers.ts';
import type { Edit } from '../../editor/editor.ts';
import type { CameraView, ViewState } from '../../shell/view.ts';
import { fromScene, toScene } from '../axes.ts';
import { handlePoint, type Handle } from './handles.ts';

export interface DragStep {
  /** Of the design as it was when the drag began. */
  edit: Edit;
  guides: ViewState['guides'];
  /** Where the items that are being moved have got to. */
  box?: Box;
}

/** Turns a line of sight into a step. With no `snapReach`, in metres, nothing snaps. */
export type Drag = (ray: Ray, snapReach: number | undefined) => DragStep | undefined;

/** The axis that a drag in each view leaves alone. */
export const DEPTH_AXIS: Record<CameraView, Axis> = { perspective: 2, plan: 2, profile: 1, body: 0 };

const unitVector = (axis: Axis) => toScene(perAxis((other) => Number(other === axis)));

/** In ship's lengths. Near the horizon a pixel is miles. */
const LONGEST_DRAG = 1.5;
/** A handle slides on a line that reaches this many metres each way. */
const HANDLE_TRACK = 1e4;

/** What is dragged, in the design as the drag finds it. */
export interface Dragged {
  design: Design;
  ids: string[];
}

/** The box of the dragged items, and the function that snaps its shift, or that of one face, along an axis. */
function dragStart({ design, ids }: Dragged) {
  const box = boundsOfItems(itemsWithIds(design, ids));
  const lines = snapLines(design, ids);
  const farthest = LONGEST_DRAG * hullGeometry(design.hull).length;
  function snap(axis: Axis, wanted: Vec3, reach: number | undefined, face?: 'min' | 'max'): Snapped {
    const shift = clamp(wanted[axis], -farthest, farthest);
    if (reach === undefined) return { shift: round(shift, 2) };
    const holds = (line: SnapLine) => (!face || line.part === face) && holdsFor(line, shiftedBox(box, wanted), axis);
    return snapShift([box[face ?? 'min'][axis], box[face ?? 'max'][axis]], shift, lines[axis], reach, holds);
  }
  return { box, snap };
}

const guideFor = (axis: Axis, { line }: Snapped) => (line ? [{ axis, at: line.at, words: line.words }] : []);

/** How far a line of sight has moved from a point, in the plane through it that faces the view. */
function slideFrom(grabbed: Vec3, camera: CameraView): (ray: Ray) => Vec3 | undefined {
  const fixed = DEPTH_AXIS[camera];
  const plane = new Plane(unitVector(fixed), -grabbed[fixed]);
  return (ray) => {
    const hit = ray.intersectPlane(plane, new Vector3());
    return hit ? (subtract(fromScene(hit), grabbed).with(fixed, 0) as Vec3) : undefined;
  };
}

/** Slides the items in the plane through the point that was grabbed. */
export function moveDrag(dragged: Dragged, camera: CameraView, grabbed: Vec3): Drag {
  const { box, snap } = dragStart(dragged);
  const slide = slideFrom(grabbed, camera);
  return (ray, reach) => {
    const wanted = slide(ray);
    if (!wanted) return undefined;
    // Staying put is a place to snap to as well, so that a drag along the ship does not stray across it.
    const stays = (axis: Axis) => Math.abs(wanted[axis]) <= (reach ?? 0);
    const snaps = AXES.map((axis) => (stays(axis) ? { shift: 0 } : snap(axis, wanted, reach)));
    const shift = perAxis((axis) => snaps[axis].shift);
    return {
      edit: (design) => moveItems(design, dragged.ids, shift),
      guides: AXES.flatMap((axis) => guideFor(axis, snaps[axis])),
      box: shiftedBox(box, shift),
    };
  };
}

/** Slides an item's centre of gravity inside its box, in tenths of a metre. */
export function gravityDrag({ design, ids }: Dragged, camera: CameraView): Drag {
  const slide = slideFrom(itemsWithIds(design, ids)[0].centre, camera);
  return (ray) => {
    const wanted = slide(ray);
    if (!wanted) return undefined;
    const shift = perAxis((axis) => round(wanted[axis], 1));
    return { edit: (base) => changeItems(base, ids, (item) => withGravityShifted(item, shift)), guides: [] };
  };
}

/** Follows the pointer along the handle's axis. */
export function handleDrag(dragged: Dragged, handle: Handle, start: Ray): Drag {
  const { ids } = dragged;
  const { box, snap } = dragStart(dragged);
  const { axis, face } = handle;
  const origin = toScene(handlePoint(handle, box));
  const from = origin.clone().addScaledVector(unitVector(axis), -HANDLE_TRACK);
  const to = origin.clone().addScaledVector(unitVector(axis), HANDLE_TRACK);
  const along = (ray: Ray) => {
    const nearest = new Vector3();
    ray.distanceSqToSegment(from, to, undefined, nearest);
    return fromScene(nearest)[axis];
  };
  const grabbed = along(start);

  return (ray, reach) => {
    const travel = along(ray) - grabbed;
    const snapped = snap(
      axis,
      perAxis((each) => (each === axis ? travel : 0)),
      reach,
      face ?? 'min',
    );
    const guides = guideFor(axis, snapped);
    if (!face) return { guides, edit: (design) => moveItems(design, ids, [0, 0, snapped.shift]) };
    const moved = box[face][axis] + snapped.shift;
    const at = face === 'max' ? Math.max(moved, box.min[axis] + GRID) : Math.min(moved, box.max[axis] - GRID);
    const resized = { ...box, [face]: box[face].with(axis, at) };
    return { guides, edit: (design) => changeItems(design, ids, (item) => withBox(item, resized)) };
  };
}
