import * as z from 'zod';
import { isInCalendar, ISO_DATE } from '../review/dates.ts';
import { REVIEW_LIMITS } from '../size-limits.ts';
import { id, name, object } from './fields.ts';

const date = z
  .string()
  .regex(ISO_DATE, { error: 'must be a date such as 2031-04-17 or 2031-04-17T14:05:00+02:00', abort: true })
  .refine(isInCalendar, { error: 'is no day or time of the calendar' });

const shortName = z.string().max(REVIEW_LIMITS.name);

const message = {
  author: shortName.optional(),
  date,
  text: z.string().min(1).max(REVIEW_LIMITS.text),
};

export const comment = object({
  item: id.optional(),
  itemName: name.optional(),
  ...message,
  status: z.enum(['open', 'resolved']),
  statusBy: shortName.optional(),
  statusDate: date.optional(),
  replies: z.array(object(message)).max(REVIEW_LIMITS.replies).optional(),
});

/** All of a revision but the design that it holds. */
export const revisionHeading = { name: shortName.min(1), date };
