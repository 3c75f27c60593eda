import type { Design } from '../schema.ts';

/** What a review adds to a design's file. No result depends on it. */
export type Review = Pick<Design, 'comments' | 'revisions'>;

export const reviewOf = ({ comments, revisions }: Design): Review => ({ comments, revisions });

/** The design itself: what is worked out, hashed and kept as a revision. One that has no review is returned as it is. */
export function withoutReview(design: Design): Design {
  const { comments, revisions, ...rest } = design;
  return comments || revisions ? rest : design;
}

/** The design with this review in place of any that it had. An empty list is left out of the file. */
export function withReview(design: Design, { comments = [], revisions = [] }: Review): Design {
  const bare = withoutReview(design);
  if (comments.length + revisions.length === 0) return bare;
  return { ...bare, ...(comments.length > 0 && { comments }), ...(revisions.length > 0 && { revisions }) };
}
