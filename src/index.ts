// Every name here is a promise to other programs. docs/library.md lists them.

// Designs
export { designText } from './library/design-text.ts';
export { parseDesign } from './library/parse-design.ts';
export { template } from './library/template.ts';
export type { Design, DesignComment, Hull, Item, LoadCase, Tank } from './design/schema.ts';

// Edits
export { addCase, changeCase, removeCase, setFill, setFillByUse } from './library/edits/cases.ts';
export { resizeHull } from './library/edits/hull.ts';
export { addItem, changeItem, moveItem, removeItem } from './library/edits/items.ts';

// Floating and checking
export { assess, type Assessment } from './library/assess.ts';
export { assessDamage, type DamageOptions, type DamageResult } from './library/assess-damage.ts';
export { assessMooring, mooringForces, type MooringForces, type MooringResult } from './library/assess-mooring.ts';
export { assessStability, type StabilityOptions, type StabilityResult } from './library/assess-stability.ts';
export { assessStrength, type StrengthOptions, type StrengthResult } from './library/assess-strength.ts';
export { evaluate } from './library/evaluate.ts';
export { hydrostaticTable } from './library/hydrostatic-table.ts';
export { solveMotions } from './library/solve-motions.ts';
export type { Check } from './checks/check.ts';
export type { Case } from './checks/evaluate.ts';
export type { MotionOptions, MotionResult } from './library/jobs/motions.ts';

// Weights
export { estimateEngine, estimateGenset } from './library/estimate-machine.ts';
export { estimateTopsides } from './library/estimate-topsides.ts';
export { estimateWinch } from './library/estimate-winch.ts';
export { fitModel } from './library/fit-model.ts';
export { sampleWeights } from './library/sample-weights.ts';
export { weigh, type Weights } from './library/weigh.ts';
export type { EstimateResult } from './library/estimate-result.ts';
export type { FitOptions, FitResult } from './library/jobs/fit.ts';

// Process
export { sizeProcess, type ProcessResult } from './library/size-process.ts';
export { suitModules } from './library/suit-modules.ts';

export type { LayoutFinding, WaivedFinding } from './layout/findings.ts';

// Studies
export { layOut } from './library/lay-out.ts';
export { mendLayout } from './library/mend-layout.ts';
export { planBallast } from './library/plan-ballast.ts';
export { productionCycle } from './library/production-cycle.ts';
export { sizeDesign } from './library/size-design.ts';
export { sizeMooring } from './library/size-mooring.ts';
export { sweep } from './library/sweep.ts';
export type { Proposal } from './library/jobs/proposal.ts';

// Files
export { exportFile } from './library/export-file.ts';
export { importFile, type Imported, type ImportOptions } from './library/import-file.ts';
export { mergeComments, type MergeResult } from './library/merge-comments.ts';
export { readWeightList } from './library/read-weight-list.ts';
export { reportHtml } from './library/report-html.ts';
export { viewerHtml } from './library/viewer-html.ts';
export type { SourceFile } from './library/boundary/source-file.ts';

// Errors
export { DesignError } from './design/design-error.ts';
export { ArgumentError } from './library/argument-error.ts';
export { FitError } from './statistics/fit-error.ts';
export { NoSolution } from './studies/no-solution.ts';
