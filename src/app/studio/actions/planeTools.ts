import { swungTowards } from '../../../figure/navigation.ts';
import { type Pixel, pickAt } from '../../../figure/picking.ts';
import type { Placement } from '../../../figure/plane/drawnPlane.ts';
import { alongStroke, throughPoints } from '../../../figure/plane/placements.ts';
import { project } from '../../../mesh/view/projection.ts';
import { addLayer } from '../../../scene/edits/layers.ts';
import { planesOf } from '../../../scene/layers/models.ts';
import { findLayer } from '../../../scene/lookup.ts';
import { planeOf, travelOf } from '../../../scene/planes.ts';
import type { ScenePlane } from '../../../scene/schema.ts';
import type { Hit, PickedPoint } from '../../../workers/picking.ts';
import type { Summary } from '../../../workers/protocol.ts';
import type { Studio } from '../studio.ts';
import type { PlaneTool } from '../Ui.ts';
import { editAndSelect, updatePlane } from './edit.ts';
import { currentLayer } from './layers.ts';
import type { Drag } from './planeDrags.ts';

// Placing a plane by pointing: along a stroke, on a face, or through three points.

export const PLANE_TOOL_TITLES: Record<PlaneTool['kind'], string> = {
  stroke: 'Slice along a stroke',
  face: 'Put the plane on a face',
  points: 'Put the plane through three points',
};

export const PLANE_TOOL_KINDS = Object.keys(PLANE_TOOL_TITLES) as PlaneTool['kind'][];

/** In pixels: the least stroke that has a direction, and how near a vertex pulls a picked point. */
const SHORTEST_STROKE = 12;
const VERTEX_PULL = 8;

/** The faces and points of a flat mesh all give its own plane, which cuts nothing. */
export function suitsMesh(kind: PlaneTool['kind'], { dim }: Summary): boolean {
  return kind === 'stroke' || dim === 3;
}

export function startPlaneTool({ ui }: Studio, kind: PlaneTool['kind'], plane?: ScenePlane): void {
  ui.set({ planeTool: { kind, plane: plane?.id ?? null, picked: [], stroke: null, fault: null }, isProbing: false });
}

export function leavePlaneTool({ ui }: Studio): void {
  ui.set({ planeTool: null });
}

function updateTool({ ui }: Studio, change: Partial<PlaneTool>): void {
  const tool = ui.state.planeTool;
  if (tool) ui.set({ planeTool: { ...tool, fault: null, ...change } });
}

/** What the user is to do next. */
export function promptOf({ kind, picked }: PlaneTool): string {
  if (kind === 'stroke') return 'Drag a line across the mesh to cut along it.';
  if (kind === 'face') return 'Click a face to put the plane on it.';
  return `Click the ${['first', 'second', 'last'][picked.length]} of three points on the mesh.`;
}

/** Ends the tool with one undo step, and with the plane's handles on show. */
function placePlane(studio: Studio, tool: PlaneTool, placement: Placement): void {
  const { history, ui } = studio;
  const current = currentLayer(studio);
  const plane = planeOf(history.scene, tool.plane);
  if (plane) {
    updatePlane(studio, plane, placement);
    const owner = [...history.scene.layers, current].findLast(
      (each) => each?.visible && planesOf(each).includes(plane.id),
    );
    if (owner) ui.selectLayer(owner.id);
  } else if (studio.scheduler.summary.d === 3) {
    editAndSelect(studio, (scene, summary) => {
      const slice = addLayer(scene, summary, 'slice', current);
      Object.assign(planeOf(scene, planesOf(slice)[0]) ?? {}, placement);
      return slice;
    });
  }
  ui.set({ planeTool: null, showsHandles: true });
}

export function strokeDrag(studio: Studio, from: Pixel): Drag {
  let last = { to: from, snaps: true };
  return {
    moveTo(to, snaps) {
      last = { to, snaps };
      updateTool(studio, { stroke: [from, to] });
    },
    cancel: () => updateTool(studio, { stroke: null }),
    finish() {
      const tool = studio.ui.state.planeTool;
      if (!tool) return;
      const refuse = (fault: string): void => updateTool(studio, { stroke: null, fault });
      if (Math.hypot(last.to[0] - from[0], last.to[1] - from[1]) < SHORTEST_STROKE)
        return refuse('That line is too short.');
      const figure = studio.figure.current();
      const { bounds, dim } = figure.summary;
      const placement = alongStroke(figure.view, bounds, from, last.to, last.snaps);
      const [backwards, forwards] = travelOf(placement, bounds);
      if (backwards > 0 || forwards < 0) return refuse('That line misses the mesh.');
      placePlane(studio, tool, placement);
      if (dim === 3) studio.history.moveCamera(swungTowards(figure, placement.normal));
    },
  };
}

/** A picked point, and for a face its corners. */
export type ToolTarget = Pick<Hit, 'point' | 'drawnAt' | 'corners'>;

/** What a click at a pixel would pick for the tool. */
export async function toolTargetAt(
  { history, scheduler, figure }: Studio,
  tool: PlaneTool,
  pixel: Pixel,
): Promise<ToolTarget | null> {
  const shown = figure.current();
  const candidates = shown.items.filter((item) => tool.kind !== 'face' || item.shape.d === 2);
  // The plane's own slice is about to move, so the faded solid around it comes first.
  const others = candidates.filter((item) => {
    const layer = findLayer(history.scene, item.layerId);
    return !(layer && 'plane' in layer && tool.plane !== null && layer.plane === tool.plane);
  });
  const hit =
    (await pickAt(scheduler.port, shown, pixel, others)) ?? (await pickAt(scheduler.port, shown, pixel, candidates));
  if (!hit || tool.kind === 'face') return hit;
  const gapTo = ({ drawnAt }: PickedPoint): number => {
    const { x, y } = project(shown.view, drawnAt);
    return Math.hypot(x - pixel[0], y - pixel[1]);
  };
  const [vertex] = hit.corners.toSorted((a, b) => gapTo(a) - gapTo(b));
  const { point, drawnAt } = gapTo(vertex) <= VERTEX_PULL ? vertex : hit;
  return { point, drawnAt, corners: [] };
}

export async function pickForPlane(studio: Studio, pixel: Pixel): Promise<void> {
  const asked = studio.ui.state.planeTool;
  if (!asked || asked.kind === 'stroke') return;
  const target = await toolTargetAt(studio, asked, pixel);
  // Meanwhile the user may have left the tool, or picked another point.
  const tool = studio.ui.state.planeTool;
  if (tool?.kind !== asked.kind) return;
  if (!target) return updateTool(studio, { fault: 'That is beside the mesh.' });
  const isFace = tool.kind === 'face';
  const picked = isFace ? target.corners : [...tool.picked, target];
  const points = picked.map(({ point }) => point);
  if (!isFace && tool.picked.some(({ point }) => String(point) === String(target.point)))
    return updateTool(studio, { fault: 'That point is picked already.' });
  if (picked.length < 3) return updateTool(studio, { picked });
  const placement = throughPoints(studio.figure.current().view, points, isFace ? target.point : undefined);
  if (placement) placePlane(studio, tool, placement);
  else updateTool(studio, { fault: isFace ? 'That face has no area.' : 'Those points lie on one line.' });
}
