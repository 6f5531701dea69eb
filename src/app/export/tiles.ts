import { Scene, WebGLRenderer } from 'three';
import type { Figure } from '../../figure/figure.ts';
import type { Pacer } from '../../figure/Pacer.ts';
import { InputError } from '../../mesh/model/errors.ts';
import { Painter } from '../viewport/gl/Painter.ts';
import { programFor } from '../viewport/gl/programs.ts';
import { ShapeMesh } from '../viewport/gl/ShapeMesh.ts';

/** Every WebGL 2 device can draw this much at once. */
const TILE = 2048;

function newRenderer(): WebGLRenderer {
  const canvas = document.createElement('canvas');
  const context = canvas.getContext('webgl2', { alpha: true, antialias: true, preserveDrawingBuffer: true });
  if (!context) throw new InputError('A PNG needs WebGL 2, which this browser does not offer. Save an SVG instead.');
  return new WebGLRenderer({ canvas, context });
}

/** Reading a canvas blocks the page until it is drawn, which takes seconds without a graphics card. */
async function drawn(gl: WebGL2RenderingContext): Promise<void> {
  const fence = gl.fenceSync(gl.SYNC_GPU_COMMANDS_COMPLETE, 0);
  gl.flush();
  while (fence && gl.clientWaitSync(fence, 0, 0) === gl.TIMEOUT_EXPIRED) {
    await new Promise((resume) => setTimeout(resume, 5));
  }
  gl.deleteSync(fence);
}

/** Draws a figure's shapes as the tile does, tile by tile, onto a canvas of any size. */
export async function drawShapes(
  target: CanvasRenderingContext2D,
  figure: Figure,
  pixelRatio: number,
  pacer: Pacer,
): Promise<void> {
  const [width, height] = [figure.area.width, figure.area.height].map((side) => Math.ceil(side * pixelRatio));
  const [across, down] = [width, height].map((side) => Math.ceil(side / Math.ceil(side / TILE)));
  const renderer = newRenderer();
  const gl = renderer.getContext() as WebGL2RenderingContext;
  const painter = new Painter(renderer);
  const meshes = figure.items.map((item) => new ShapeMesh(programFor(item)));
  const scene = new Scene();
  for (const mesh of meshes) scene.add(mesh);
  try {
    renderer.setSize(across, down, false);
    for (let y = 0; y < height; y += down) {
      for (let x = 0; x < width; x += across) {
        await pacer.pause();
        const [left, top] = [x / pixelRatio, y / pixelRatio];
        const tile = { left, top, width: across / pixelRatio, height: down / pixelRatio, pixelRatio };
        for (const [index, mesh] of meshes.entries()) mesh.show(figure.items[index], figure, tile);
        painter.draw(scene);
        await drawn(gl);
        target.drawImage(renderer.domElement, x, y);
        if (gl.isContextLost()) {
          throw new InputError('The graphics context was lost while drawing. Try again, or choose a smaller size.');
        }
      }
    }
  } finally {
    for (const each of [...meshes, painter, renderer]) each.dispose();
    renderer.forceContextLoss();
  }
}
