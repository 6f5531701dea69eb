import { Scene, WebGLRenderer } from 'three';
import type { Figure } from '../../figure/figure.ts';
import { outlinedItems } from '../../figure/outlines.ts';
import type { Pacer } from '../../figure/Pacer.ts';
import { InputError } from '../../mesh/model/errors.ts';
import { DrawSplitter } from '../viewport/gl/draws.ts';
import { NOT_ALL_DRAWN, wasRefused } from '../viewport/gl/faults.ts';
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

/** Draws a figure's shapes as the window does, tile by tile, onto a canvas of any size. */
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
  const draws = new DrawSplitter(renderer.capabilities.maxTextureSize).drawsOf(outlinedItems(figure));
  const meshes = draws.map(({ item }) => new ShapeMesh(programFor(item)));
  const scene = new Scene();
  for (const mesh of meshes) scene.add(mesh);
  try {
    renderer.setSize(across, down, false);
    for (let y = 0; y < height; y += down) {
      for (let x = 0; x < width; x += across) {
        await pacer.pause();
        const [left, top] = [x / pixelRatio, y / pixelRatio];
        const tile = { left, top, width: across / pixelRatio, height: down / pixelRatio, pixelRatio };
        for (const [index, mesh] of meshes.entries()) mesh.show(draws[index].item, figure, tile);
        if (x === 0 && y === 0) painter.shadeContacts(scene, figure);
        painter.draw(scene);
        if (await wasRefused(gl)) throw new InputError(NOT_ALL_DRAWN);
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
