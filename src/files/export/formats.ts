import type { Design } from '../../design/schema.ts';
import { designText } from '../design-file.ts';

export const TABLE_NAMES = {
  weights: 'Weights',
  tanks: 'Tanks',
  cases: 'Load cases',
  hydrostatics: 'Hydrostatics',
  comments: 'Comments',
};

export interface ExportOptions {
  /** For CSV, which holds one. */
  table?: keyof typeof TABLE_NAMES;
  /** For GDF and MoorDyn. */
  caseId?: string;
}

interface Format {
  holds: string;
  write(design: Design, options: ExportOptions): Promise<string | Uint8Array>;
}

/** By extension. Each writer is loaded when it is wanted. */
export const FORMATS = {
  xlsx: {
    holds: 'Weights, tanks, load cases, hydrostatics and any comments',
    async write(design) {
      const [{ TABLES }, { xlsxBytes }] = await Promise.all([import('./tables.ts'), import('./xlsx.ts')]);
      const names = (Object.keys(TABLES) as (keyof typeof TABLES)[]).filter(
        (name) => name !== 'comments' || design.comments,
      );
      return xlsxBytes(Object.fromEntries(names.map((name) => [TABLE_NAMES[name], TABLES[name](design)])));
    },
  },
  csv: {
    holds: 'One of those tables',
    async write(design, { table = 'weights' }) {
      const [{ TABLES }, { csvText }] = await Promise.all([import('./tables.ts'), import('../tables/delimited.ts')]);
      // Without the mark, Excel reads the file in the local code page.
      return `\uFEFF${csvText(TABLES[table](design))}`;
    },
  },
  svg: {
    holds: 'The general arrangement, to scale on A3',
    write: async (design) => (await import('./svg.ts')).arrangementSvg(design),
  },
  dxf: {
    holds: 'The general arrangement, at full size in layers',
    write: async (design) => (await import('./dxf.ts')).arrangementDxf(design),
  },
  glb: {
    holds: 'The hull and a named box for each item, with its mass',
    write: async (design) => (await import('./glb.ts')).glbBytes(design),
  },
  stl: { holds: 'The hull', write: async (design) => (await import('./hull-meshes.ts')).hullStl(design) },
  obj: { holds: 'The hull', write: async (design) => (await import('./hull-meshes.ts')).hullObj(design) },
  gdf: {
    holds: 'The wetted hull of a load case, for WAMIT',
    write: async (design, { caseId }) => (await import('./hull-meshes.ts')).wettedGdf(design, caseId),
  },
  dat: {
    holds: 'The mooring lines of a load case, for MoorDyn',
    write: async (design, { caseId }) => (await import('./moordyn.ts')).moorDynText(design, caseId),
  },
  json: { holds: 'The design itself', write: (design) => Promise.resolve(designText(design)) },
} satisfies Record<string, Format>;

export type FormatName = keyof typeof FORMATS;
