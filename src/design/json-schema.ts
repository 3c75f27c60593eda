import * as z from 'zod';
import { designSchema, revisedDesign } from './schema.ts';
import { longList } from './schema/fields.ts';
import { itemSchema } from './schema/items.ts';

/** A revision's design refers to the whole schema, which would otherwise be written out twice. */
const REVISED_DESIGN = { allOf: [{ $ref: '#' }], properties: { comments: false, revisions: false } };

/** The file format as a JSON Schema. It covers fields and ranges; closed hulls and unique ids need `fpso check`. */
export function designJsonSchema(): object {
  if (!itemSchema.meta()) z.globalRegistry.add(itemSchema, { id: 'item' });
  const schema = z.toJSONSchema(designSchema, {
    io: 'input',
    unrepresentable: 'any',
    override: ({ zodSchema, jsonSchema }) => {
      if (zodSchema === longList) Object.assign(jsonSchema, { type: 'array', items: { type: 'number' } });
      if (zodSchema !== revisedDesign) return;
      delete jsonSchema.required;
      delete jsonSchema.additionalProperties;
      Object.assign(jsonSchema, REVISED_DESIGN);
    },
  });
  return { title: 'FPSO design', ...schema };
}
