import { countWords } from '../../base/lists.ts';
import { roughly, stated, metres } from '../../base/units.ts';
import type { Repairs } from '../../geometry/mending/mend.ts';

function deckNote({ rim, isRaised }: Repairs, top: number): string | undefined {
  if (rim === undefined) return undefined;
  return isRaised
    ? `The hull ends at ${metres(rim)}. Its sides were carried straight up to a deck at ${metres(top)}.`
    : `The hull was open at ${metres(rim)}, and was given a deck there. If that is the waterline, give the depth (--depth).`;
}

/** A line for each thing that mending did. `depth` is the one asked for, and `top` the one that the hull has. */
export function repairNotes(repairs: Repairs, depth: number | undefined, top: number): string[] {
  const { repeated, flat, turned, hidden, seam, wrappedAt } = repairs;
  const faces = (count: number) => countWords(count, 'face');
  const isDepthUnused = depth !== undefined && !repairs.isRaised && Math.abs(depth - top) > 1e-3;
  return [
    repeated > 0 && `Dropped ${faces(repeated)} given twice.`,
    flat > 0 && `Dropped ${faces(flat)} of no area.`,
    turned > 0 && `Turned ${faces(turned)} to face outward.`,
    seam !== undefined &&
      `Closed gaps between patches, none wider than ${stated(roughly(1000 * seam, 'mm', 2), 'mm')}.`,
    repairs.isBridged && 'Bridged the slivers where panels of different sizes meet along a curve.',
    repairs.isFused && 'Joined parts that touch or cross, so that what they share counts once.',
    wrappedAt !== undefined &&
      `The faces do not meet edge to edge, so a new skin was laid over them on a grid of ${stated(roughly(wrappedAt, 'm', 2), 'm')}. Narrower gaps are closed, and thinner fins may be lost.`,
    hidden > 0 && `Left out ${faces(hidden)} of inner skins, bulkheads or fins; only the outer skin displaces.`,
    repairs.hasNewTransom && 'The hull was open at an end, and was closed straight across there, as by a transom.',
    deckNote(repairs, top),
    isDepthUnused && `The depth of ${metres(depth)} was not used: the hull has its own top, at ${metres(top)}.`,
  ].filter((note) => typeof note === 'string');
}
