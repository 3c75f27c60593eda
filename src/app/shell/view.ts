import { create } from 'zustand';
import type { Hull, Viewpoint } from '../../design/schema.ts';
import type { Axis, Vec3 } from '../../geometry/vector.ts';
import type { WaveTrain } from '../../seakeeping/wave-train.ts';
import type { LabelSetting } from '../scene/overlay/label-choice.ts';
import type { DeckView } from './deck-view.ts';
import type { DialogId, WorkspaceId } from './ids.ts';
import { prefer, preference } from './preferences.ts';

export const CAMERAS = { perspective: '3D', plan: 'Plan', profile: 'Profile', body: 'Body' };
export const STYLES = {
  detailed: 'Detailed',
  system: 'Blocks by system',
  weight: 'Blocks by weight',
  acceleration: 'Blocks by acceleration',
};

export type CameraView = keyof typeof CAMERAS;
export type Style = keyof typeof STYLES;
export type Theme = 'light' | 'dark';

/** An end of a measurement: in shares of an item's box, so that it follows the item, or a point on one hull. */
export type MeasuredPoint = { itemId: string; shares: Vec3 } | { hull: Hull; point: Vec3 };

/** How the design is looked at. None of this is part of the design or its history. */
export interface ViewState extends DeckView {
  workspace: WorkspaceId;
  /** The ship is shown at this attitude, in radians, and this waterplane in place of its own. */
  held?: { pitch: number; heel: number; level: number; words: string };
  /** The ship moves in these waves. */
  waves?: { train: WaveTrain; words: string };
  /** By item id: the largest along any axis, in m/s². Present while the Motions workspace has them. */
  accelerations?: ReadonlyMap<string, number>;
  /** The whole mooring is drawn and framed, down to the anchors. */
  field?: boolean;
  /** What the field shows of the station keeping: the lines that fail, and the ship's mean position with its yaw in degrees. */
  stationShown?: { failing: string[]; position?: { x: number; y: number; yaw: number } };
  camera: CameraView;
  style: Style;
  theme: Theme;
  asFloating: boolean;
  /** Trim and heel are drawn this many times too large. */
  exaggeration: number;
  seeThrough: boolean;
  /** A cut across one axis, at a share of the hull's extent along it. */
  section?: { axis: Axis; share: number };
  /** The heaviest items and those with a note are labelled, and with `allLabels` every one that has room. */
  labels: boolean;
  allLabels: boolean;
  snapping: boolean;
  /** Counts requests to bring the whole ship into view. */
  framing: number;
  /** What the latest of them asked for in place of the whole ship, and whether the camera is to fly there. */
  aim?: { viewpoint?: Viewpoint; flies: boolean };
  /** The step of the tour, while it is presented. */
  presented?: number;
  /** Present while measuring: the ends that have been picked. */
  measuring?: MeasuredPoint[];
  dialog?: DialogId;
  /** The file that the import dialog shows. */
  incoming?: File;
}

function storedTheme(): Theme {
  const stored = preference('theme');
  if (stored === 'light' || stored === 'dark') return stored;
  return matchMedia('(prefers-color-scheme: dark)').matches ? 'dark' : 'light';
}

export const useView = create<ViewState>(() => ({
  workspace: 'layout',
  camera: 'perspective',
  style: 'detailed',
  theme: storedTheme(),
  asFloating: true,
  exaggeration: 1,
  seeThrough: false,
  labels: true,
  allLabels: false,
  snapping: true,
  guides: [],
  framing: 0,
}));
export const view = useView.getState;
export const setView = (changes: Partial<ViewState>): void => useView.setState(changes);

/** The view as it starts, in the present theme. */
export const plainLook = (): ViewState => ({ ...useView.getInitialState(), theme: view().theme });

export const showCamera = (camera: CameraView): void =>
  setView({ camera, framing: view().framing + 1, aim: undefined });

export function labelSetting({ labels, allLabels }: ViewState): LabelSetting {
  if (!labels) return 'none';
  return allLabels ? 'all' : 'key';
}

export const showLabels = (setting: LabelSetting): void =>
  setView({ labels: setting !== 'none', allLabels: setting === 'all' });

const NEXT_LABELS = { key: 'all', all: 'none', none: 'key' } as const;
export const cycleLabels = (): void => showLabels(NEXT_LABELS[labelSetting(view())]);

export function toggleTheme(): void {
  const theme = view().theme === 'dark' ? 'light' : 'dark';
  setView({ theme });
  prefer('theme', theme);
}
