import type { Unchecked } from '../../checks/check.ts';
import { caseFigures, type Case } from '../../checks/evaluate.ts';
import { FLOATING_POSITION } from '../../checks/limit-checks.ts';
import { tankWarnings, type Warning } from '../../checks/warnings.ts';
import type { Design } from '../../design/schema.ts';
import { solveCases, type Solved } from '../../hydrostatics/float.ts';
import { layoutVerdict, type LayoutFinding, type LayoutVerdict } from '../../layout/findings.ts';

export interface AnalysedCase extends Solved {
  result: Case;
  /** In t·m, about midships and the centreline. Unlike the result's, these hold the pull of lines and risers. */
  moments: Pick<Case, 'trimMoment' | 'heelMoment'>;
  /** What the instant family could not check. The other families' findings come from the workers. */
  unchecked: Unchecked[];
}

/** Everything that is worked out afresh with each change, within the frame of a drag. */
export interface Analysis {
  cases: AnalysedCase[];
  layout: LayoutVerdict;
  /** About tanks. Those about items are among the layout's findings. */
  warnings: Warning[];
  /** The items that are marked, and the first finding of each. */
  faults: ReadonlyMap<string, LayoutFinding>;
}

function analysed(design: Design, solved: Solved): AnalysedCase {
  const { checks, unchecked } = FLOATING_POSITION.run(design, solved);
  const { mass, moment } = solved.ship.weight;
  const moments = { trimMoment: moment[0] - (mass * design.hull.length) / 2, heelMoment: moment[1] };
  return { ...solved, result: caseFigures(design, solved, checks), moments, unchecked };
}

export function analyse(design: Design): Analysis {
  const layout = layoutVerdict(design);
  const faults = new Map<string, LayoutFinding>();
  for (const finding of layout.findings) {
    for (const id of finding.items) if (!faults.has(id)) faults.set(id, finding);
  }
  return {
    cases: solveCases(design).map((solved) => analysed(design, solved)),
    layout,
    warnings: tankWarnings(design),
    faults,
  };
}
