/** Records, a formula or a request that cannot be fitted. The message names the place and the cause. */
export class FitError extends Error {
  override readonly name = 'FitError';
}

export function cannotFit(message: string): never {
  throw new FitError(message);
}

export const named = (name: string): string => JSON.stringify(name.length > 60 ? `${name.slice(0, 60)}…` : name);

const MOST_LISTED = 12;

export const listed = (values: readonly (string | number)[]): string =>
  values.slice(0, MOST_LISTED).join(', ') +
  (values.length > MOST_LISTED ? ` and ${values.length - MOST_LISTED} more` : '');

export const rowsListed = (rows: readonly number[]): string => `${rows.length === 1 ? 'row' : 'rows'} ${listed(rows)}`;
