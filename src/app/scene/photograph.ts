import type { Scene, WebGLRenderer } from 'three';
import type { ViewCamera } from './cameras/cameras.ts';

interface Rendering {
  gl: WebGLRenderer;
  scene: Scene;
  camera: ViewCamera;
  size: { width: number; height: number };
}

/** In pixels. */
const LABEL_CORNER = 4;

/** The labels are page elements, so they are painted again where they stand. */
function paintLabels(pen: CanvasRenderingContext2D, host: HTMLElement): void {
  const shown = (selector: string) => host.querySelectorAll<HTMLElement>(`:not([hidden]) > ${selector}:not([hidden])`);
  Object.assign(pen, { textAlign: 'center', textBaseline: 'middle', lineWidth: 0.8 });
  pen.strokeStyle = getComputedStyle(host).color;
  for (const { offsetLeft, offsetTop, offsetWidth: length, style } of shown('.leader')) {
    const angle = parseFloat(style.rotate);
    pen.stroke(new Path2D(`M${offsetLeft} ${offsetTop}l${length * Math.cos(angle)} ${length * Math.sin(angle)}`));
  }
  const origin = host.getBoundingClientRect();
  pen.translate(-origin.left, -origin.top);
  for (const label of shown('.label')) {
    const tag = label.firstElementChild as Element;
    const { left, top, width, height } = tag.getBoundingClientRect();
    pen.fillStyle = getComputedStyle(tag).backgroundColor;
    pen.beginPath();
    pen.roundRect(left, top, width, height, LABEL_CORNER);
    pen.fill();
    for (const line of tag.children) {
      const place = line.getBoundingClientRect();
      const { fontWeight, fontSize, fontFamily, color } = getComputedStyle(line);
      Object.assign(pen, { font: `${fontWeight} ${fontSize} ${fontFamily}`, fillStyle: color });
      pen.fillText(line.textContent, left + width / 2, place.top + place.height / 2, width);
    }
  }
}

/** All of the view on show, at any size. A picture of another shape shows more around it. */
export async function photograph(
  { gl, scene, camera, size }: Rendering,
  host: HTMLElement,
  width: number,
  height: number,
): Promise<Blob> {
  const zoom = Math.min(width / size.width, height / size.height);
  const left = (size.width - width / zoom) / 2;
  const top = (size.height - height / zoom) / 2;
  const cropped = camera.clone();
  cropped.setViewOffset(size.width, size.height, left, top, width / zoom, height / zoom);
  const picture = new OffscreenCanvas(width, height);
  const pen = picture.getContext('2d') as unknown as CanvasRenderingContext2D;
  const sky = pen.createLinearGradient(0, 0, 0, height);
  getComputedStyle(host)
    .getPropertyValue('--sky')
    .match(/#\w+/g)
    ?.forEach((colour, stop) => sky.addColorStop(stop, colour));
  pen.fillStyle = sky;
  pen.fillRect(0, 0, width, height);

  const ratio = gl.getPixelRatio();
  try {
    gl.setDrawingBufferSize(width, height, 1);
    const { drawingBufferWidth, drawingBufferHeight } = gl.getContext();
    if (drawingBufferWidth < width || drawingBufferHeight < height) {
      throw new Error(`This computer can draw ${drawingBufferWidth} × ${drawingBufferHeight} pixels at most`);
    }
    gl.render(scene, cropped);
    pen.drawImage(gl.domElement, 0, 0);
  } finally {
    gl.setDrawingBufferSize(size.width, size.height, ratio);
  }
  pen.scale(zoom, zoom);
  pen.translate(-left, -top);
  paintLabels(pen, host);
  return picture.convertToBlob();
}
