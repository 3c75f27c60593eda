/** A day, or a day and a time with its zone. Without the zone, two readers would order the same comments differently. */
export const ISO_DATE = /^\d{4}-\d\d-\d\d([T ]\d\d:\d\d(:\d\d(\.\d{1,9})?)?(Z|[+-]\d\d:?\d\d))?$/;

export const ONE_SECOND = 1000;

export const dayOf = (date: string): string => date.slice(0, 10);

/** In milliseconds. Browsers agree only on the form with a T and with a colon in the zone. */
export const momentOf = (date: string): number =>
  Date.parse(date.replace(' ', 'T').replace(/([+-]\d\d)(\d\d)$/, '$1:$2'));

/** `Date` takes 30 February for a day in March, so the day is read back. */
export const isInCalendar = (date: string): boolean =>
  Number.isFinite(momentOf(date)) && new Date(dayOf(date)).toISOString().startsWith(dayOf(date));

/** A moment as the clock on the wall shows it, with its zone, so that the file keeps the writer's own day. */
export function localDate(moment: Date): string {
  const minutesEast = -moment.getTimezoneOffset();
  const onTheWall = new Date(moment.getTime() + 60 * ONE_SECOND * minutesEast).toISOString().slice(0, 19);
  const twoDigits = (value: number) => String(Math.floor(value)).padStart(2, '0');
  const minutes = Math.abs(minutesEast);
  return `${onTheWall}${minutesEast < 0 ? '-' : '+'}${twoDigits(minutes / 60)}:${twoDigits(minutes % 60)}`;
}
