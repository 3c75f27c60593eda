import { reviewOf, withoutReview, withReview, type Review } from '../../design/review/review.ts';
import type { Design } from '../../design/schema.ts';

// The editor keeps comments and revisions beside the design and not in it. So undo, trials and what-ifs cannot lose
// one, and writing one makes nothing be worked out again. They join the design when it is saved or sent.

/** Saving knows by identity whether a file has changed, so the same two parts must give the same file. */
const latestFiles = new WeakMap<Design, { review: Review; file: Design }>();

export function partsOfFile(file: Design): { design: Design; review: Review } {
  const design = withoutReview(file);
  const review = reviewOf(file);
  latestFiles.set(design, { review, file });
  return { design, review };
}

export function wholeFile(design: Design, review: Review): Design {
  const latest = latestFiles.get(design);
  if (latest?.review === review) return latest.file;
  const file = withReview(design, review);
  latestFiles.set(design, { review, file });
  return file;
}
