import { sha256 } from '@noble/hashes/sha2';
import { bytesToHex } from '@noble/hashes/utils';
import { withoutReview } from '../design/review/review.ts';
import type { Design } from '../design/schema.ts';
import { designText } from '../files/design-file.ts';

/** The SHA-256 of the design's file without its comments and revisions, so that a review does not change it. */
export const designHash = (design: Design): string => bytesToHex(sha256(designText(withoutReview(design))));
