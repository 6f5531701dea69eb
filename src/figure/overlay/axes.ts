import type { Vec3 } from '../../mesh/model/mesh.ts';
import { project, type ScreenPoint, unproject } from '../../mesh/view/projection.ts';
import { fitText } from '../../text/font.ts';
import type { Tick } from '../../text/numbers.ts';
import { axisTicks } from '../../text/ticks.ts';
import { centreOf, cornersOf } from '../../workers/bounds.ts';
import type { Bounds } from '../../workers/protocol.ts';
import type { Figure } from '../figure.ts';
import { element, type Markup, type MarkupElement, placed } from '../markup/element.ts';

/** An axis that appears shorter than this is seen end on, or has no extent. */
const SHORTEST = 24;
const TICK = 5;

interface Axis {
  readonly index: number;
  /** The corner at which the labelled edge of the box starts. */
  readonly start: Vec3;
  /** On the screen, away from the box. */
  readonly outward: readonly [number, number];
  /** `value` is a coordinate; on the axis of a raised field, `text` is the field's value there. */
  readonly ticks: readonly Tick[];
  /** The offset and power of ten that the ticks leave out. */
  readonly note: string;
  /** On the screen. */
  readonly length: number;
}

const withCoordinate = (point: Vec3, axis: number, value: number): Vec3 => point.with(axis, value) as Vec3;

/** The room that labels take at the picture's edge. */
const LABEL_ROOM = 56;

/** The box that the axes measure. It is the mesh's; in a view along an axis, it is cut down to what is in the picture. */
function ruledBox({ view, bounds, area }: Figure): Pick<Bounds, 'min' | 'max'> {
  if (view.perspective > 0 || ![view.right, view.up].every((side) => side.some((entry) => Math.abs(entry) > 0.9999)))
    return bounds;
  const ends = [unproject(view, LABEL_ROOM, 0), unproject(view, area.width, area.height - LABEL_ROOM)];
  const clamp = (value: number, axis: number): number => {
    const [low, high] = [ends[0][axis], ends[1][axis]].sort((a, b) => a - b);
    return Math.abs(view.back[axis]) > 0.5 ? value : Math.min(high, Math.max(low, value));
  };
  return { min: bounds.min.map(clamp) as Vec3, max: bounds.max.map(clamp) as Vec3 };
}

function axesOf(figure: Figure): Axis[] {
  const { view, summary } = figure;
  const bounds = ruledBox(figure);
  const corners = cornersOf(bounds);
  if (corners.some((corner) => project(view, corner).w <= 0.05)) return [];
  return [0, 1, 2].flatMap((index) => {
    const [from, to] = [bounds.min, bounds.max].map((end) =>
      project(view, withCoordinate(centreOf(bounds), index, end[index])),
    );
    const length = Math.hypot(to.x - from.x, to.y - from.y);
    if (length < SHORTEST) return [];
    const across = [(from.y - to.y) / length, (to.x - from.x) / length];
    // Labels go below the box, or to its left for an upright axis.
    const sign = index === 2 || Math.abs(across[1]) < 0.05 ? -Math.sign(across[0]) : Math.sign(across[1]);
    const outward = [sign * across[0], sign * across[1]] as const;
    const reach = (corner: Vec3): number => {
      const { x, y } = project(view, withCoordinate(corner, index, centreOf(bounds)[index]));
      return x * outward[0] + y * outward[1];
    };
    const start = corners
      .filter((_, i) => !(i & (1 << index)))
      .reduce((best, each) => (reach(each) > reach(best) ? each : best));
    const factor = summary.lift?.axis === index ? summary.lift.scale : 1;
    // A polygon inscribed in the unit circle still gets its ticks at ±1.
    const slack = (2 * (bounds.max[index] - bounds.min[index])) / length;
    const { ticks, note } = axisTicks(
      (bounds.min[index] - slack) / factor,
      (bounds.max[index] + slack) / factor,
      Math.min(8, Math.max(length > 100 ? 4 : 2, length / 80)),
    );
    return {
      index,
      start,
      outward,
      note,
      length,
      ticks: ticks.map(({ value, text }) => ({ value: value * factor, text })),
    };
  });
}

const segment = (a: ScreenPoint, b: ScreenPoint): string =>
  `M${a.x.toFixed(1)} ${a.y.toFixed(1)}L${b.x.toFixed(1)} ${b.y.toFixed(1)}`;

/** Grid lines at the ticks, on the walls of the box that lie behind the mesh. */
export function axisGrid(figure: Figure): MarkupElement {
  const { view, palette } = figure;
  const bounds = ruledBox(figure);
  const line = (from: Vec3, axis: number): string =>
    segment(
      project(view, withCoordinate(from, axis, bounds.min[axis])),
      project(view, withCoordinate(from, axis, bounds.max[axis])),
    );
  const farCorner = view.back.map((towards, axis) => (towards > 0 ? bounds.min : bounds.max)[axis]) as Vec3;
  const axes = axesOf(figure);
  const rules = axes.flatMap(({ index, ticks }) =>
    [bounds.min[index], ...ticks.map((tick) => tick.value), bounds.max[index]].flatMap((value) =>
      axes
        .filter((other) => other.index !== index)
        .map((other) => line(withCoordinate(farCorner, index, value), other.index)),
    ),
  );
  return element(
    'g',
    { fill: 'none' },
    element('path', { d: rules.join(''), stroke: palette.grid }),
    element('path', { d: axes.map(({ start, index }) => line(start, index)).join(''), stroke: palette.faint }),
  );
}

/** By its middle. */
interface TickLabel {
  readonly x: number;
  readonly y: number;
  readonly width: number;
}

const areTooClose = (a: TickLabel, b: TickLabel): boolean =>
  Math.abs(a.x - b.x) < (a.width + b.width) / 2 + 7 && Math.abs(a.y - b.y) < 12;

/** `taken` has the labels of the axes before this one, and gains this one's. Where two axes meet, theirs would run together. */
function labelsOfAxis(
  figure: Figure,
  { index, start, outward: [dx, dy], ticks, note, length }: Axis,
  wholeName: string,
  taken: TickLabel[],
): MarkupElement {
  const { view, palette, font, area } = figure;
  /** How far text reaches along `outward` from its middle. */
  const half = (text: string): number => (Math.abs(dx) * font.widthOf(text) + Math.abs(dy) * 12) / 2;
  const place = (value: number, gap: number): { x: number; y: number } => {
    const { x, y } = project(view, withCoordinate(start, index, value));
    return { x: x + dx * gap, y: y + dy * gap };
  };
  const ofOtherAxes = [...taken];
  const marks = ticks.map(({ value, text }) => {
    const foot = place(value, 0);
    const label = { ...place(value, TICK + 4 + half(text)), width: font.widthOf(text) };
    taken.push(label);
    return (
      foot.x < area.width &&
      element(
        'g',
        {},
        element('path', { d: `M${foot.x} ${foot.y}l${dx * TICK} ${dy * TICK}`, stroke: palette.faint }),
        !ofOtherAxes.some((other) => areTooClose(other, label)) &&
          element('text', { x: label.x, y: label.y + 4 }, text),
      )
    );
  });

  const name = `${fitText(font, wholeName, Math.max(120, Math.abs(dx) > 0.9 ? area.height - 120 : length))}${note && `  ${note}`}`;
  const beyondTicks = TICK + 12 + 2 * Math.max(...ticks.map((tick) => half(tick.text)));
  const isTurned = Math.abs(dx) > 0.9 && name.length > 2;
  const { x, y } = place(centreOf(ruledBox(figure))[index], beyondTicks + (isTurned ? 6 : half(name)));
  const title = element('text', { y: 4, fontSize: 13, fontStyle: 'italic' }, name);
  // A name that is only just outside the picture is pulled back in.
  return element('g', {}, marks, placed(x < -20 ? x : Math.max(9, x), y, title, isTurned ? -90 : 0));
}

export function axisLabels(figure: Figure): Markup {
  const names = figure.axes;
  const taken: TickLabel[] = [];
  return (
    names &&
    element(
      'g',
      { role: 'group', 'aria-label': 'Axes', textAnchor: 'middle' },
      axesOf(figure).map((axis) => labelsOfAxis(figure, axis, names[axis.index], taken)),
    )
  );
}
