export const QUASI_STATIC =
  'The analysis is quasi-static: the lines have no inertia or drag, which in deep water can add much tension. Confirm a mooring by a dynamic analysis.';

export const MOORING_ASSUMPTIONS = [
  'Lines and risers pull in every load case. Stability and damage take that pull as a fixed weight, no lower than G, with no credit for restraint.',
  'Offsets and tensions are the most probable maxima in three hours. Wind is steady, and the current does not act on lines or risers.',
  'Safety factors, offset limits, damping and corrosion are editable assumptions, and were not checked against a rule’s text.',
];
