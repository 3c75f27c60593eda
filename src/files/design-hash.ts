import { sha256 } from '@noble/hashes/sha2';
import { bytesToHex } from '@noble/hashes/utils';
import { withoutReview } from '../design/review/review.ts';
import type { Design } from '../design/schema.ts';
import { designText } from './design-file.ts';

const SHORT_DIGITS = 12;

/** The SHA-256 of the design's file without its comments and revisions, so that a review does not change it. */
export const designHash = (design: Design): string => bytesToHex(sha256(designText(withoutReview(design))));

/** The part of a hash that a page's foot or a title block shows. */
export const shortHash = (hash: string): string => hash.slice(0, SHORT_DIGITS);
