import type { Scale } from '../../../figure/colourScale.ts';
import { deepestTone } from '../../../figure/edgeTone.ts';
import type { Figure } from '../../../figure/figure.ts';
import { depthRank, type FinalPaint, type Item } from '../../../figure/items.ts';
import { deepestShade, hasSheen } from '../../../figure/light.ts';
import { NO_DATA_COLOUR } from '../../../figure/palette.ts';
import { DASHES } from '../../../figure/strokes.ts';
import type { Shape } from '../../../mesh/draw/shape.ts';
import { eyeAxes, type Projection, toEye } from '../../../mesh/view/projection.ts';
import { centreOf } from '../../../workers/bounds.ts';
import { PAINTS } from './programs.ts';
import { bytesOf } from './textures.ts';

type UniformValues = Record<string, number | boolean | number[]>;

/** The rectangle of a figure that a canvas shows, in the figure's pixels. `pixelRatio` is the canvas's pixels to each of those. */
export interface CanvasArea {
  readonly left: number;
  readonly top: number;
  readonly width: number;
  readonly height: number;
  readonly pixelRatio: number;
}

/** In eye units: what lies further apart in depth shares no contact shade. */
const SAME_SURFACE = 0.025;

/** Built in float64, so that only small numbers reach the GPU. */
function eyeMatrix(view: Projection, { frame }: Shape): number[] {
  const factor = frame.radius / view.size;
  const column = (axis: number): number[] =>
    eyeAxes(view)
      .map((row) => row[axis] * factor)
      .concat(0);
  return [...column(0), ...column(1), ...column(2), ...toEye(view, frame.centre), 1];
}

/** Scale and offset from eye to clip coordinates. */
export function clipMapping(view: Projection, canvas: CanvasArea): number[] {
  return [
    (2 * view.pixelsPerUnit) / canvas.width,
    (2 * view.pixelsPerUnit) / canvas.height,
    (2 * (view.centre[0] - canvas.left)) / canvas.width - 1,
    1 - (2 * (view.centre[1] - canvas.top)) / canvas.height,
  ];
}

/** The eye depths that the depth buffer spans, and the slope and intercept that take them to clip depths. */
function depthMapping({ view, bounds, drawnRadius }: Figure): { span: number; slope: number; intercept: number } {
  const middle = toEye(view, centreOf(bounds))[2];
  const reach = (2 * drawnRadius) / view.size + 0.5;
  const near = Math.min(middle + reach, 0.98 / view.perspective);
  const far = Math.min(middle - reach, near - 1);
  const divisor = (z: number): number => 1 - z * view.perspective;
  const slope = -(divisor(near) + divisor(far)) / (near - far);
  return { span: near - far, slope, intercept: -divisor(near) - slope * near };
}

/** How much of the depth buffer's range one eye unit takes, at the target. */
export function depthPerUnit(figure: Figure): number {
  const { slope, intercept } = depthMapping(figure);
  return -(slope + intercept * figure.view.perspective) / 2;
}

function depthUniforms(item: Item, figure: Figure): UniformValues {
  const { view, items } = figure;
  const { span, slope, intercept } = depthMapping(figure);
  const pixel = 1 / view.pixelsPerUnit;
  // A rank is a fraction of a pixel deep, but never less than the depth buffer can tell apart.
  const step = Math.max(0.08 * pixel, 2e-6 * span);
  const thickness = [item.markerSize, 2, 0][item.shape.d];
  return {
    toDepth: [slope, intercept],
    depthBias: Math.min(0.4, step * depthRank(item, items.length) + thickness * pixel),
  };
}

function lightUniforms(item: Item, figure: Figure, canvas: CanvasArea): UniformValues {
  const { view, rendering, width, height } = figure;
  return {
    lit: item.lit,
    glass: item.glass,
    hasNormals: rendering.smooth && item.shape.relief !== undefined,
    turnToEye: [0, 1, 2].flatMap((axis) => [view.right[axis], view.up[axis], view.back[axis]]),
    hasSheen: hasSheen(item, rendering),
    deepestShade: deepestShade(item, rendering),
    toFigure: [
      1 / (canvas.pixelRatio * width),
      1 / (canvas.pixelRatio * height),
      canvas.left / width,
      1 - (canvas.top + canvas.height) / height,
    ],
    sameSurface: Math.max(SAME_SURFACE * depthPerUnit(figure), 2 ** -15),
  };
}

function barUniforms(scale: Scale | null, { valueOffset, valueScale }: Shape): UniformValues {
  if (!scale || scale.max === scale.min) return { logarithmic: false, omitsValues: false, toBar: [0, 0, 0, 0.5] };
  const { min, max, logarithmic, omitsValues } = scale;
  return {
    logarithmic,
    omitsValues,
    toBar: logarithmic
      ? [valueOffset / valueScale, Math.log2(min / valueScale), 1 / Math.log2(max / min), 0]
      : [0, (min - valueOffset) / valueScale, valueScale / (max - min), 0],
  };
}

function dashUniform({ lineStyle, lineWidth }: Item): number[] {
  const [dash = 0, gap = 0, dot = 0, lastGap = 0] = DASHES[lineStyle].map(
    (length) => length * Math.max(1.5, lineWidth),
  );
  return [dash, dash + gap, dash + gap + dot, dash + gap + dot + lastGap];
}

function paintNumber(paint: FinalPaint): number {
  return paint.startsWith('#') ? PAINTS.fixed : PAINTS[paint as keyof typeof PAINTS];
}

function channels(paint: FinalPaint): number[] {
  return paint.startsWith('#') ? bytesOf(paint).map((byte) => byte / 255) : [0, 0, 0];
}

/** Every uniform of an item but its textures. */
export function uniformValues(item: Item, figure: Figure, canvas: CanvasArea): UniformValues {
  const { view } = figure;
  return {
    toEye: eyeMatrix(view, item.shape),
    perspective: view.perspective,
    toClip: clipMapping(view, canvas),
    pixelsPerUnit: view.pixelsPerUnit,
    pixelRatio: canvas.pixelRatio,
    origin: [canvas.left, -canvas.top - canvas.height],
    ...depthUniforms(item, figure),
    ...barUniforms(item.scale, item.shape),
    noDataColour: channels(NO_DATA_COLOUR),
    paint: paintNumber(item.colour),
    colour: channels(item.colour),
    opacity: item.opacity,
    edgePaint: paintNumber(item.edges),
    edgeColour: channels(item.edges),
    edgeOpacity: item.edgeOpacity,
    wantsMean: item.colour === 'flat' || item.edges === 'flat',
    lineWidth: item.lineWidth,
    fineness: item.shape.fineness,
    markerSize: item.markerSize,
    dashes: dashUniform(item),
    deepestTone: figure.rendering.edgeTone ? deepestTone(item) : 0,
    isOutline: item.isOutline ?? false,
    ...lightUniforms(item, figure, canvas),
  };
}
