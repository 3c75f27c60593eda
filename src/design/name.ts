/** Apart from the schema, so that a worker which only names things does not load the validator. */
export const nameOf = (part: { id: string; name?: string }): string => part.name || part.id;
