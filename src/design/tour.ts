import { hullGeometry } from './hull.ts';
import type { Design, LoadCase, TourStep } from './schema.ts';
import { cutTanks } from './tanks.ts';

/** The middle case is usually part loaded, which shows the most of hull and sea. */
export const usualCase = ({ loadCases }: Design): LoadCase | undefined => loadCases.at((loadCases.length - 1) >> 1);

/** The captions hold no figures, so that none goes out of date when the design changes. */
function usualTour(design: Design): TourStep[] {
  const { loadCases } = design;
  const { breadth, depth } = hullGeometry(design.hull);
  const [first, middle, last] = [loadCases.at(0), usualCase(design), loadCases.at(-1)].map((each) => each?.id);
  const viewpoint = (azimuth: number, elevation: number, span: number, height: number) => ({
    azimuth,
    elevation,
    span,
    target: [0, 0, height] as [number, number, number],
  });
  const general: TourStep[] = [
    { caption: 'The concept', camera: 'perspective', case: middle, panel: 'particulars' },
    { caption: 'The deck layout, by system', camera: 'plan', case: middle, style: 'system' },
    { caption: 'Where the weight is', camera: 'perspective', case: middle, style: 'weight', panel: 'weights' },
  ];
  if (loadCases.length === 0) return general;
  const tanks: TourStep = {
    caption: 'What the tanks hold',
    camera: 'perspective',
    case: last,
    seeThrough: true,
    labels: false,
    panel: 'tanks',
  };
  return [
    ...general,
    ...(cutTanks(design).length > 0 ? [tanks] : []),
    {
      caption: 'Stability: the lever that rights the ship',
      camera: 'body',
      viewpoint: viewpoint(-90, 0, Math.max(2.2 * breadth, 4 * depth), 0.4 * depth),
      case: middle,
      section: { axis: 'x', share: 0.45 },
      labels: false,
      panel: 'gz',
    },
    {
      caption: 'Strength: how the load bends the hull',
      camera: 'profile',
      case: first,
      section: { axis: 'y', share: 0.6 },
      labels: false,
      panel: 'strength',
    },
    { caption: 'The verdict on each load case', camera: 'perspective', case: last, labels: false, panel: 'cases' },
  ];
}

/** The design's own tour, or the one that every design gets. */
export const tourOf = (design: Design): TourStep[] => design.tour ?? usualTour(design);

/** A step whose case has been removed shows the first. */
export const caseOfStep = ({ loadCases }: Design, step: TourStep): string | undefined =>
  (loadCases.find(({ id }) => id === step.case) ?? loadCases.at(0))?.id;
