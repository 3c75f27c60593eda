/** Why an item is labelled, from the strongest reason to the weakest. */
const REASONS = ['selected', 'hovered', 'failing', 'noted', 'heavy', 'other'] as const;
export type Reason = (typeof REASONS)[number];

/** How many items each reason may label. A selection of fifty is plain to see without fifty labels. */
const MOST: Record<Reason, number> = { selected: 4, hovered: 1, failing: 6, noted: 12, heavy: 4, other: Infinity };
/** No view has room for more. */
export const MOST_LABELS = 60;

/** What each setting of the view labels. What the user points at or must know of is never switched off. */
const SHOWN = {
  none: ['selected', 'hovered', 'failing'],
  key: ['selected', 'hovered', 'failing', 'noted', 'heavy'],
  all: REASONS,
} as const;
export type LabelSetting = keyof typeof SHOWN;

interface Labelled {
  item: { id: string; note?: string };
  weighed: () => { mass: number };
}

export interface Attention {
  selected: ReadonlySet<string>;
  hovered?: string;
  failing: { has(id: string): boolean };
}

/** The items to label, with the reason for each. They are in the order in which they choose their places. */
export function chooseLabels<Shown extends Labelled>(
  items: readonly Shown[],
  { selected, hovered, failing }: Attention,
  setting: LabelSetting,
): Map<Shown, Reason> {
  const applies: Record<Reason, (item: Labelled['item']) => boolean> = {
    selected: ({ id }) => selected.has(id),
    hovered: ({ id }) => id === hovered,
    failing: ({ id }) => failing.has(id),
    noted: ({ note }) => Boolean(note),
    heavy: () => true,
    other: () => true,
  };
  const heaviestFirst = items.toSorted((a, b) => b.weighed().mass - a.weighed().mass);
  const chosen = new Map<Shown, Reason>();
  for (const reason of SHOWN[setting]) {
    // One that has its label already still counts, so that pointing at a heavy item brings up no other.
    for (const shown of heaviestFirst.filter(({ item }) => applies[reason](item)).slice(0, MOST[reason])) {
      if (!chosen.has(shown) && chosen.size < MOST_LABELS) chosen.set(shown, reason);
    }
  }
  return chosen;
}
