import { refuse } from '../design/design-error.ts';
import type { RawHull } from './hulls/raw-hull.ts';
import type { Sheet } from './tables/sheet.ts';
import type { TableOptions } from './tables/table.ts';
import { checkFileSize, decodeText, looksLikeDesign } from './text.ts';

type Identified = { kind: 'design' } | { kind: 'hull'; raw: RawHull } | { kind: 'weights' | 'fills'; sheets: Sheet[] };

const OTHER_CAD = /^(igs|iges|stp|step|3dm|dwg|dxf|fbx|ply|3mf|msd|gltf)$/;

async function meshIn(extension: string, bytes: Uint8Array): Promise<RawHull | undefined> {
  const start = String.fromCharCode(...bytes.subarray(0, 4));
  if (start === 'glTF') return (await import('./hulls/glb-read.ts')).readGlb(bytes);
  if (extension === 'glb') refuse('', 'this is not a GLB file');
  if (OTHER_CAD.test(extension))
    refuse('', `.${extension} files are not read; export the hull as STL, OBJ, GLB or GDF`);
  if (extension === 'obj') return (await import('./hulls/obj.ts')).readObj(decodeText(bytes));
  if (extension === 'gdf') return (await import('./hulls/gdf.ts')).readGdf(decodeText(bytes));
  return extension === 'stl' ? (await import('./hulls/stl.ts')).readStl(bytes) : undefined;
}

/** What a file holds. Meshes go by their extension, and tables by their header. Each reader is loaded when it is needed. */
export async function identify(
  name: string,
  bytes: Uint8Array,
  options: TableOptions & { length?: number; columns?: object },
): Promise<Identified> {
  checkFileSize(bytes.length);
  if (bytes.length === 0) refuse('', 'the file is empty');
  if (looksLikeDesign(name, bytes)) return { kind: 'design' };
  const raw = await meshIn(/\.(\w+)$/.exec(name.toLowerCase())?.[1] ?? '', bytes);
  if (raw) return { kind: 'hull', raw };

  const [{ readSheets }, { weightHeaderRow }, { fillsHeaderRow }, { holdsOffsets, readOffsets }] = await Promise.all([
    import('./tables/read-sheets.ts'),
    import('./tables/weight-list.ts'),
    import('./tables/fills.ts'),
    import('./hulls/offsets.ts'),
  ]);
  const sheets = await readSheets(bytes);
  const asked = sheets.filter((sheet) => sheet.name?.toLowerCase() === options.sheet?.toLowerCase());
  const has = (test: (sheet: Sheet) => unknown) =>
    (asked.length > 0 ? asked : sheets).some((sheet) => (test(sheet) ?? false) !== false);
  if (Object.values(options.columns ?? {}).some(Boolean) || has(weightHeaderRow)) return { kind: 'weights', sheets };
  if (has(fillsHeaderRow)) return { kind: 'fills', sheets };
  if (has(holdsOffsets)) return { kind: 'hull', raw: readOffsets(sheets, options) };
  return refuse(
    '',
    'this is no design, hull or known table. A weight list needs a header with Name, Mass, LCG, TCG and VCG; fills need Tank and Fill; offsets need stations and waterlines',
  );
}
