import {
  Colors,
  DxfWriter,
  LWPolylineFlags,
  point2d,
  point3d,
  TextHorizontalAlignment,
  TextVerticalAlignment,
  Units,
  type DxfLayer,
} from '@tarikjabiri/dxf';
import { round } from '../../base/numbers.ts';
import type { Design } from '../../design/schema.ts';
import { CAP_HEIGHT } from './drawing/lettering.ts';
import { isClosed, LAYERS, PENS, TEXT_LAYER, type Layer, type Pen, type Point } from './drawing/model.ts';
import { arrangementOf, SHEET } from './drawing/sheet.ts';

const GREY = 8;
/** Pure blue is lost on a dark screen. */
const AZURE = 150;
/** A CAD program shows white as black on a light ground. */
const COLOURS: Record<Layer, number> = {
  FRAMES: GREY,
  HIDDEN: GREY,
  CENTRELINE: Colors.Red,
  TANKS: Colors.Green,
  DETAIL: GREY,
  MODULES: Colors.Cyan,
  MOORING: Colors.Magenta,
  WATERLINE: AZURE,
  HULL: Colors.White,
  DIMENSIONS: Colors.White,
  TABLES: Colors.White,
  BORDER: Colors.White,
};

const ALIGNMENTS = {
  start: TextHorizontalAlignment.Left,
  middle: TextHorizontalAlignment.Center,
  end: TextHorizontalAlignment.Right,
};

/** Coordinates are written to a tenth of a millimetre of ship. */
const DECIMALS = 4;
const LINE_WEIGHT_CODE = 370;

/** %%, ^ and \ begin codes. */
const plain = (text: string) =>
  text.replace(/[\\^]|%(?=%)/g, (mark) => `\\U+00${mark.charCodeAt(0).toString(16).toUpperCase()}`);

/** The library writes every layer's line weight as zero, so the figure is replaced as the layer is written. */
function setLineWeight(layer: DxfLayer, millimetres: number): void {
  const write = layer.dxfy.bind(layer);
  layer.dxfy = (out) => {
    write(out);
    const code = out.lines.findLastIndex((value, k) => k % 2 === 0 && value === LINE_WEIGHT_CODE);
    out.lines[code + 1] = Math.round(100 * millimetres);
  };
}

function addLayers(dxf: DxfWriter, toMetres: (onPaper: number) => number): void {
  for (const layer of LAYERS) {
    const { width, dashes }: Pen = PENS[layer];
    if (dashes) {
      // A gap is a negative length.
      const pattern = dashes.map((length, k) => toMetres(k % 2 ? -length : length));
      dxf.addLType(layer, `${layer.toLowerCase()} line`, pattern);
    }
    setLineWeight(dxf.addLayer(layer, COLOURS[layer], dashes ? layer : 'Continuous'), width);
  }
  dxf.addLayer(TEXT_LAYER, Colors.White, 'Continuous');
}

/**
 * The general arrangement at full size, in metres. In the profile, x and y are the ship's own x and z. The border and
 * the lettering are enlarged by the sheet's scale, so that a plot at that scale is the A3 sheet.
 */
export function arrangementDxf(design: Design): string {
  const { lines, labels, scale, origin } = arrangementOf(design);
  const toMetres = (onPaper: number) => round((onPaper * scale) / 1000, DECIMALS);
  const place = ([x, y]: Point): Point => [toMetres(x - origin[0]), toMetres(y - origin[1])];
  const dxf = new DxfWriter();
  dxf.setUnits(Units.Meters);
  dxf.document.styleStandard.fontFileName = 'arial.ttf';
  const [left, bottom] = place([0, 0]);
  const [right, top] = place([SHEET.width, SHEET.height]);
  dxf.setVariable('$EXTMIN', { 10: left, 20: bottom, 30: 0 });
  dxf.setVariable('$EXTMAX', { 10: right, 20: top, 30: 0 });
  dxf.setVariable('$LWDISPLAY', { 290: 1 });
  addLayers(dxf, toMetres);
  for (const { layer, points } of lines) {
    const isLoop = isClosed(points);
    const vertices = (isLoop ? points.slice(0, -1) : points).map((point) => ({ point: point2d(...place(point)) }));
    dxf.addLWPolyline(vertices, { layerName: layer, flags: isLoop ? LWPolylineFlags.Closed : LWPolylineFlags.None });
  }
  for (const { at, text, size, anchor, isUpright } of labels) {
    const point = point3d(...place(at));
    // A CAD program measures text by its capitals.
    dxf.addText(point, toMetres(CAP_HEIGHT * size), plain(text), {
      layerName: TEXT_LAYER,
      rotation: isUpright ? 90 : 0,
      secondAlignmentPoint: point,
      horizontalAlignment: ALIGNMENTS[anchor ?? 'middle'],
      verticalAlignment: TextVerticalAlignment.Middle,
    });
  }
  return `${dxf.stringify()}\n`;
}
