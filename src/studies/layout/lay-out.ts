import { listWords } from '../../base/lists.ts';
import { sum } from '../../base/numbers.ts';
import { seededRandom, type Random } from '../../base/random.ts';
import { quantity } from '../../base/units.ts';
import { refuse } from '../../design/design-error.ts';
import type { RuleId } from '../../design/parameters/layout.ts';
import type { Design } from '../../design/schema.ts';
import { spacingOf } from '../../design/spacing.ts';
import { berthOf, moveTo, type Berth } from '../../layout/berths.ts';
import { layoutFindings, type LayoutFinding } from '../../layout/findings.ts';
import { named } from '../../layout/rule.ts';
import { crane } from '../../layout/rules/crane.ts';
import { helideck } from '../../layout/rules/helideck.ts';
import { risers } from '../../layout/rules/risers.ts';
import { spacing } from '../../layout/rules/spacing.ts';
import { NoSolution } from '../no-solution.ts';
import { annealed } from './annealing.ts';
import { deckOf, designOf, openBreaches, penaltyOf, type Deck, type Piece } from './deck.ts';
import { packed, putModules, rowsOf, trimAcross, type Places, type Rows, type Sequence } from './packing.ts';
import { scorer, type LayoutScore } from './scoring.ts';
import { settle } from './settle.ts';
import { seatStations, standsInARow } from './stations.ts';

export interface Layout extends LayoutScore {
  design: Design;
  /** What no move could clear, such as a flare that is too short. */
  findings: LayoutFinding[];
}

const STEPS = 2500;
const SPARE_RUNS = 3;
/** Two layouts differ if their modules stand this far apart on average, in metres. */
const DIFFERENT = 4;
/** In points of the score: a module with no room, and each metre of its length; a metre of breach. */
const HOMELESS = { each: 2000, metre: 20 };
const BREACH_POINTS = 5;
/** A crane can still be moved to its laydown area, so a metre that it lacks counts less. */
const CRANE_POINTS = 0.3;
/** The rules that packing does not keep by itself. */
const RULES_OF_ROWS = [spacing, helideck, risers];
/** A layout that breaks one of these with a module is not offered. */
const ESSENTIAL: readonly RuleId[] = ['clash', 'overhang', 'spacing'];

const homelessIn = ({ footprints }: Rows, { x }: Places) => footprints.filter((_, k) => Number.isNaN(x[k]));

/** Puts the modules in rows. Gives the cause if some find no room. */
function arrangeRows(rows: Rows, { judge, heelMoment }: ReturnType<typeof scorer>, random: Random, steps: number) {
  const { plan } = rows.deck;
  function costOf(sequence: Sequence): number {
    const places = packed(rows, sequence);
    const homeless = homelessIn(rows, places);
    if (homeless.length > 0) return sum(homeless, ({ length }) => HOMELESS.each + HOMELESS.metre * length);
    putModules(rows, places);
    const breaches = BREACH_POINTS * penaltyOf(openBreaches(plan, RULES_OF_ROWS));
    return Math.min(HOMELESS.each, judge().cost + breaches + CRANE_POINTS * penaltyOf(openBreaches(plan, [crane])));
  }
  if (rows.modules === 0) return undefined;
  const places = packed(rows, annealed(rows, costOf, random, steps));
  const homeless = homelessIn(rows, places);
  if (homeless.length > 0) {
    const area = sum(homeless, ({ length, width }) => length * width);
    return `the deck is about ${quantity(area, 'm²')} short: there is no room for ${listWords(
      homeless.map(({ piece }) => named(piece)),
      { most: 6 },
    )}`;
  }
  putModules(rows, places);
  trimAcross(rows, places, -heelMoment());
  putModules(rows, places);
  return undefined;
}

/** Clears what the rows left by moving modules and cranes, measuring its moves from where the pieces stand. */
function touchUp(deck: Deck): void {
  const before = deck.pieces.map(({ start, isFree }) => ({ start, isFree }));
  for (const piece of deck.pieces) {
    piece.start = berthOf(piece);
    piece.isFree &&= standsInARow(piece) || piece.system === 'crane';
  }
  settle(deck);
  deck.pieces.forEach((piece, k) => Object.assign(piece, before[k]));
}

const meanDistance = (a: Berth[], b: Berth[]) =>
  sum([...a.keys()], (k) => Math.hypot(a[k].x - b[k].x, a[k].y - b[k].y)) / (a.length || 1);

/** Up to `count` different layouts, best first. Throws NoSolution if the modules do not fit. */
export function layOut(
  design: Design,
  { seed = 1, count = 3, steps = STEPS } = {},
  onProgress?: (share: number) => void,
): Layout[] {
  const deck = deckOf({ ...design, spacing: spacingOf(design) });
  const isMovingModule = ({ isFree, item }: Piece) => isFree && item.kind === 'module';
  if (!deck.pieces.some(isMovingModule))
    refuse('items', 'there is no module on deck that has a size and is not pinned');
  const random = seededRandom(seed);
  const found: { layout: Layout; berths: Berth[]; open: number }[] = [];
  let cause: string | undefined;
  seatStations(deck, false);
  let stations = deck.pieces.map(berthOf);
  let isCrowded = false;

  for (let run = 0; run < count + SPARE_RUNS && found.filter(({ open }) => open === 0).length < count; run++) {
    onProgress?.(Math.min(run / count, 1));
    deck.pieces.forEach((piece, k) => moveTo(deck.plan, piece, stations[k]));
    if (cause && found.length === 0 && !isCrowded) {
      isCrowded = true;
      seatStations(deck, true);
      stations = deck.pieces.map(berthOf);
    }
    const rows = rowsOf(deck);
    const scoring = scorer(rows);
    const lack = arrangeRows(rows, scoring, random, steps);
    cause = lack ?? cause;
    if (lack) continue;
    touchUp(deck);
    const open = openBreaches(deck.plan);
    const fault = open.find(
      ({ rule, between }) => ESSENTIAL.includes(rule) && (between as Piece[]).some(isMovingModule),
    );
    if (fault) {
      cause = `at best, ${fault.words()}`;
      continue;
    }
    const berths = rows.footprints.slice(0, rows.modules).map(({ piece }) => berthOf(piece));
    if (found.some((other) => other.open <= open.length && meanDistance(berths, other.berths) <= DIFFERENT)) continue;
    const { score, hazardDistance, connection } = scoring.judge();
    const placed = { ...design, items: designOf(deck).items };
    const layout = { design: placed, score, hazardDistance, connection, findings: layoutFindings(placed) };
    found.push({ layout, berths, open: open.length });
  }
  if (found.length === 0) throw new NoSolution(`No layout keeps the rules: ${cause}.`);
  const fewest = Math.min(...found.map(({ open }) => open));
  return found
    .filter(({ open }) => open === fewest)
    .map(({ layout }) => layout)
    .sort((a, b) => b.score - a.score)
    .slice(0, count);
}
