import barge from '../../assets/templates/barge.json';
import conversion from '../../assets/templates/conversion.json';
import elliza from '../../assets/templates/elliza.json';
import spreadMoored from '../../assets/templates/spread-moored.json';
import turret from '../../assets/templates/turret.json';
import type { Design } from './schema.ts';
import { toDesign } from './validate.ts';

const FILES = { 'spread-moored': spreadMoored, turret, conversion, barge, elliza };

export type TemplateId = keyof typeof FILES;
export const DEFAULT_TEMPLATE: TemplateId = 'spread-moored';

export const TEMPLATES = (Object.keys(FILES) as TemplateId[]).map((id) => ({
  id,
  name: FILES[id].name,
  summary: FILES[id].notes.split('\n')[0],
}));

export const fromTemplate = (id: TemplateId): Design => toDesign(FILES[id]);
