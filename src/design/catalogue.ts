import entries from '../../assets/catalogue.json';
import type { Vec3 } from '../geometry/vector.ts';
import type { Item } from './schema.ts';
import type { System } from './systems.ts';

interface CatalogueEntry {
  label: string;
  kind: Item['kind'];
  size: Vec3;
  /** How far above the deck a new one stands. */
  elevation: number;
  colour: string;
  volumeDensity: number;
  areaDensity: number;
  mass: Item['mass'];
  /** Part of it may reach past the deck edge. */
  mayOverhang?: boolean;
  belowDeck?: boolean;
}

// JSON has no tuples or literal types. A test adds every entry to a design and validates it.
export const CATALOGUE = entries satisfies Record<System, unknown> as unknown as Record<System, CatalogueEntry>;

export const systemOf = (item: Item): System => item.system ?? 'box';
export const catalogueEntryOf = (item: Item): CatalogueEntry => CATALOGUE[systemOf(item)];

export const KIND_LABELS: Record<Item['kind'], string> = {
  structure: 'Hull structure',
  module: 'Topsides modules',
  equipment: 'Marine equipment',
  consumable: 'Consumables',
};
