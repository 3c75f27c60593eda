// Every name here is a promise to other programs. Add one only when a script cannot do without it.
export { evaluate, type Case } from './checks/evaluate.ts';
export type { Check } from './checks/check.ts';
export { DesignError } from './design/design-error.ts';
export type { Design } from './design/schema.ts';
export { parseDesign } from './files/design-file.ts';
