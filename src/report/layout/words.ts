import { countWords } from '../../base/lists.ts';
import { MOST_SINGLE_ITEMS } from '../../design/bodies.ts';
import type { LAYOUT_RULES, RuleId } from '../../design/parameters/layout.ts';
import type { Design } from '../../design/schema.ts';
import type { LayoutFinding, LayoutVerdict } from '../../layout/findings.ts';
import { MOST_OF_A_SYSTEM, planOf } from '../../layout/plan.ts';

interface RuleWords {
  label: string;
  asks: string;
  source: string;
  figures: (keyof typeof LAYOUT_RULES)[];
}

const PRACTICE = 'Common practice';

export const RULE_WORDS: Record<RuleId, RuleWords> = {
  clash: {
    label: 'Clash',
    asks: 'No two items share space, and none cuts through the hull.',
    source: 'Geometry',
    figures: [],
  },
  overhang: {
    label: 'Overhang',
    asks: 'Items stand within the deck edge, unless they are built to reach past it.',
    source: 'Geometry',
    figures: [],
  },
  unsupported: {
    label: 'Support',
    asks: 'Each item stands on the deck, or on a roof that can carry it.',
    source: PRACTICE,
    figures: ['stoolHeight'],
  },
  spacing: {
    label: 'Spacing',
    asks: 'Modules keep a clearance, and hazards keep away from the quarters.',
    source: "The design's own figures",
    figures: [],
  },
  helideck: {
    label: 'Helideck',
    asks: 'It holds the D-circle, with 210° free above it, limited heights in the other 150°, and a clear 5:1 fall over 180°.',
    source: 'MODU Code, 13.3.2',
    figures: ['helicopterLength'],
  },
  flare: {
    label: 'Flare',
    asks: 'Burning all the gas, it keeps the radiation limits in a wind from any side. On a turret ship with quarters forward it stands aft.',
    source: 'API 521, as a point source',
    figures: ['radiantShare', 'deckRadiation', 'quartersRadiation'],
  },
  lifeboat: {
    label: 'Lifeboats',
    asks: 'They hang at the side with a clear drop, near the quarters, and each side seats everyone.',
    source: 'MODU Code, chapter 10',
    figures: ['lifeboatDistance', 'lifeboatSeats'],
  },
  crane: {
    label: 'Cranes',
    asks: "Each reaches a supply boat and a laydown area, and stows its boom clear of the helideck's sectors.",
    source: PRACTICE,
    figures: ['craneReach', 'boatStandOff'],
  },
  escape: {
    label: 'Escape routes',
    asks: 'A clear way runs along each side.',
    source: PRACTICE,
    figures: ['escapeWidth'],
  },
  offloading: {
    label: 'Offloading',
    asks: "The reel stands at the edge, away from the flare's foot and the helideck, and at the stern of a turret ship.",
    source: PRACTICE,
    figures: ['offloadingDistance'],
  },
  risers: {
    label: 'Risers',
    asks: 'Manifolds stand beside the turret or the risers.',
    source: PRACTICE,
    figures: ['riserDistance'],
  },
};

/** Such as "2 findings, 1 waived". */
export function verdictWords({ findings, waived }: LayoutVerdict): string {
  const open = findings.length > 0 ? countWords(findings.length, 'finding') : 'No findings';
  return waived.length > 0 ? `${open}, ${waived.length} waived` : open;
}

/** For the findings that Lay out or Mend has left. */
export const leftWords = (findings: readonly LayoutFinding[]): string[] =>
  findings.map(({ message }) => `No move was found that clears this: ${message}.`);

/** What the rules leave out on this design, if anything. */
export function unjudgedWords(design: Design): string[] {
  if (!planOf(design).isLongList) return [];
  return [
    `With more than ${MOST_SINGLE_ITEMS} ungrouped items, support and the clearance between modules are not checked, and only the ${MOST_OF_A_SYSTEM} largest items of a system stand for it.`,
  ];
}
