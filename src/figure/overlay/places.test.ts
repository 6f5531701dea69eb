import { describe, expect, test } from 'vitest';
import { updateView } from '../../app/studio/actions/edit.ts';
import { FROM_ABOVE, showing } from '../../app/studio/testing/showing.ts';
import { studioWith } from '../../app/studio/testing/studio.ts';
import type { Vec3 } from '../../mesh/model/mesh.ts';
import { cube, square } from '../../mesh/testing/labelledFiles.ts';
import { near } from '../../mesh/testing/near.ts';
import { project, viewAxes } from '../../mesh/view/projection.ts';
import type { Chart } from '../../scene/layers/profile/chart.ts';
import { overlap } from '../box.ts';
import { curvePath } from '../chart/curvePath.ts';
import { chartFrames, curveStroke } from '../chart/frame.ts';
import { readChart, readingRows } from '../chart/reading.ts';
import { readoutMarkup } from '../chart/readout.ts';
import { distanceSpan, valueSpan } from '../chart/spans.ts';
import type { KeyOf, LegendEntry } from '../keys.ts';
import { type Markup, nodesOf } from '../markup/element.ts';
import { axisGrid, axisLabels } from './axes.ts';
import { charts } from './charts.ts';
import { colorbar, levelBar, stripOf } from './colorbar.ts';
import { foreground } from './foreground.ts';
import { legend } from './legend.ts';
import { lineLabels, noteCards } from './notes.ts';
import { collide, leaderPath, placeCard } from './placing.ts';
import { triadOf } from './triad.ts';

type Part = Record<string, unknown> & { tag: string; x: number; y: number; text: string };
const textOf = (markup: Markup): string =>
  nodesOf(markup)
    .map((node) => (typeof node === 'string' ? node : textOf(node.children)))
    .join('');

/** Every element with its attributes, and with x and y from the top left of the whole. */
function partsOf(markup: Markup, left = 0, top = 0): Part[] {
  return nodesOf(markup).flatMap((node) => {
    if (typeof node === 'string') return [];
    const { tag, attributes, placement, children } = node;
    const [x, y] = [left + (placement?.x ?? 0), top + (placement?.y ?? 0)];
    const own = {
      x: x + Number(attributes.x ?? attributes.cx ?? 0),
      y: y + Number(attributes.y ?? attributes.cy ?? 0),
    };
    return [{ ...attributes, ...own, tag, turn: placement?.turn, text: textOf(children) }, ...partsOf(children, x, y)];
  });
}
const all = (tag: string, markup: Markup) => partsOf(markup).filter((part) => part.tag === tag);
const texts = (markup: Markup) => all('text', markup).map(({ text }) => text);

const { figure } = await showing(square({ u: (x) => x }, 2), {
  cameras: [FROM_ABOVE],
  views: [{ axes: true }],
  layers: [{ kind: 'scalar', field: 'u' }],
  scales: [{ id: 's', fields: [{ name: 'u' }], map: 'grey', bands: 2 }],
});
const pixel = (x: number, y: number) => project(figure.view, [x, y, 0]);

describe('axes', () => {
  test('x is labelled below the mesh and y to its left, each name beyond its ticks and in the middle', () => {
    const labels = all('text', axisLabels(figure));
    const at = labels.findIndex(({ text }) => text === 'x');
    const [ofX, x, ofY, y] = [labels.slice(0, at), labels[at], labels.slice(at + 1, -1), labels[labels.length - 1]];
    expect([x.x, y.y - 4, y.text]).toEqual(near([pixel(0.5, 0).x, pixel(0, 0.5).y, 'y']));
    for (const tick of ofX) expect([tick.y > pixel(0, 0).y + 12, tick.y < x.y - 10]).toEqual([true, true]);
    for (const tick of ofY)
      expect([tick.x < pixel(0, 0).x - 8, tick.x > y.x, tick.y - 4]).toEqual(
        near([true, true, pixel(0, Number(tick.text)).y]),
      );
    expect([ofX.length, ofY.length]).toEqual([6, 6]);
  });

  test('from any side, the ticks of two axes keep apart where they meet', async () => {
    const studio = await studioWith(cube());
    updateView(studio, { axes: true });
    for (let azimuth = 5; azimuth < 360; azimuth += 20) {
      studio.history.moveCamera({ azimuth, elevation: 15 });
      const shown = await studio.shown();
      const groups = nodesOf(axisLabels(shown)).flatMap((node) => (typeof node === 'string' ? [] : node.children));
      const [x, y] = groups.map((group) => all('text', group).slice(0, -1));
      const touch = (a: (typeof x)[0], b: (typeof x)[0]) =>
        Math.abs(a.y - b.y) < 10 &&
        Math.abs(a.x - b.x) < (shown.font.widthOf(a.text) + shown.font.widthOf(b.text)) / 2 + 5;
      expect(
        x.filter((a) => y.some((b) => touch(a, b))),
        `from ${azimuth}°`,
      ).toEqual([]);
      expect(y.length).toBeGreaterThan(1);
    }
  });

  test('a long upright name is turned, heights are read as values, and a zoomed view has ticks of its own', () => {
    expect(
      all('text', axisLabels({ ...figure, axes: ['width', 'height', 'z'] })).filter(({ turn }) => turn),
    ).toMatchObject([{ text: 'height', turn: -90 }]);
    const raised = all(
      'text',
      axisLabels({ ...figure, summary: { ...figure.summary, lift: { axis: 1, scale: 0.01 } } }),
    );
    expect(raised.find(({ text }) => text === '100')?.y).toBeCloseTo(pixel(0, 1).y + 4);
    const ticks = texts(axisLabels({ ...figure, view: { ...figure.view, size: 0.05 } }))
      .map(Number)
      .filter(Number.isFinite);
    expect(ticks.length).toBeGreaterThan(6);
    for (const tick of ticks) expect(Math.abs(tick - 0.5)).toBeLessThan(0.06);
  });

  test('the grid crosses the mesh at each tick', () => {
    const [from, to] = [pixel(0.4, 0), pixel(0.4, 1)].map(({ x, y }) => `${x.toFixed(1)} ${y.toFixed(1)}`);
    expect(all('path', axisGrid(figure))[0].d).toContain(`M${from}L${to}`);
  });

  test('the triad stands in the bottom left corner, and further in once the mesh is turned', () => {
    const [upright, turned] = [figure, { ...figure, view: { ...figure.view, ...viewAxes(30, 40) } }].map(triadOf);
    expect([upright.isFlat, turned.isFlat, turned.inset > upright.inset]).toEqual([true, false, true]);
    for (const { box } of [upright, turned]) expect([box.x, box.y + box.height]).toEqual([0, 600]);
  });
});

describe('keys', () => {
  const bar = figure.keys[0] as KeyOf<'colorbar'>;
  const size = { width: 120, height: 300 };

  test('they stand right of the picture, on paper only if asked', () => {
    const parts = (keys: boolean) => all('rect', foreground(figure, [], { keys, charts: false }));
    expect(parts(true).length - parts(false).length).toBe(1);
    expect(parts(false)).toMatchObject([
      { x: figure.area.width + 8, y: figure.placedKeys[0].top + stripOf(bar, size, figure.font).top },
    ]);
  });

  test('a gradient runs upwards, with a hard edge between bands', () => {
    const markup = colorbar(bar, size, figure);
    expect(all('linearGradient', markup)).toMatchObject([{ x1: 0, x2: 0, y1: 1, y2: 0 }]);
    expect(all('stop', markup).map(({ offset, stopColor }) => `${offset} ${stopColor}`)).toEqual([
      '0 #404040',
      '0.5 #404040',
      '0.5 #bfbfbf',
      '1 #bfbfbf',
    ]);
  });

  test('a bar and its reverse each fill from a gradient of their own', () => {
    const ids = [false, true].map((reversed) => {
      const markup = colorbar(
        { ...bar, scale: { ...bar.scale, settings: { ...bar.scale.settings, reversed } } },
        size,
        figure,
      );
      const [{ id }] = all('linearGradient', markup);
      expect(all('rect', markup)).toMatchObject([{ fill: `url(#${id})` }]);
      return id;
    });
    expect(new Set(ids).size).toBe(2);
  });

  test('the strip gives way to a long title above and to the swatch of no data below', () => {
    const markup = colorbar(
      { ...bar, hasNoData: true, scale: { ...bar.scale, title: 'a rather long title of a field' } },
      size,
      figure,
    );
    const [strip, swatch] = all('rect', markup);
    const titles = all('text', markup).filter(({ fontWeight }) => fontWeight);
    expect(titles.map(({ y }) => y < strip.y - 6)).toEqual([true, true]);
    expect(swatch.y).toBeGreaterThan(strip.y + Number(strip.height));
    expect(swatch.y + Number(swatch.height)).toBeLessThanOrEqual(size.height);
  });

  test('levels are listed highest first, and where they crowd only some are named', () => {
    const list = (count: number) =>
      levelBar(
        {
          kind: 'levels',
          title: 'u',
          rows: Array.from({ length: count }, (_, i) => ({ text: `${i}`, colour: `c${i}` })),
        },
        size,
        figure,
      );
    expect([texts(list(3)), all('rect', list(3)).map(({ fill }) => fill)]).toEqual([
      ['u', '2', '1', '0'],
      ['c2', 'c1', 'c0'],
    ]);
    expect([all('rect', list(40)).length, texts(list(40)).slice(1, 4)]).toEqual([40, ['39', '37', '35']]);
  });

  test('a legend has a dot, a dash or a box by dimension, fills its rows first and counts what does not fit', () => {
    const entries = Array.from(
      { length: 7 },
      (_, i): LegendEntry => ({ symbol: 'Ω', label: i, group: i, name: '', colour: '#000000', d: i % 3 }),
    );
    const markup = legend(entries, { width: 120, height: 3 * 17 }, figure, 2);
    expect(all('text', markup).map(({ text, x, y }) => [text, Math.floor(x / 54), Math.floor(y / 17)])).toEqual([
      ['Ω0', 0, 0],
      ['Ω1', 1, 0],
      ['Ω2', 0, 1],
      ['Ω3', 1, 1],
      ['and 3 more', 0, 2],
    ]);
    expect([all('circle', markup).length, all('rect', markup).map(({ height }) => height)]).toEqual([2, [3, 11]]);
    expect(texts(legend(entries, { width: 120, height: 7 * 17 }, figure))).toHaveLength(7);
  });
});

describe('labels and cards', () => {
  test('a value lies along its line, never upside down, over another or outside', () => {
    const label = (text: string, x: number, along: Vec3) => ({ text, at: [x, 0.5, 0] as Vec3, along });
    const markup = lineLabels(figure, [
      label('a', 0.2, [1, 1, 0]),
      label('over', 0.21, [1, 0, 0]),
      label('b', 0.8, [-1, 1, 0]),
      label('out', 5, [1, 0, 0]),
    ]);
    expect(all('g', markup).map(({ text, x, turn }) => [text, x, turn])).toEqual(
      near([
        ['a', pixel(0.2, 0).x, -45],
        ['b', pixel(0.8, 0).x, 45],
      ]),
    );
  });

  test('a note has a dot at its point, and none outside the picture', () => {
    const notes = [0.25, -5, 5].map((y) => ({ at: [0.5, y, 0] as Vec3, lines: ['a'], layerId: '' }));
    expect(noteCards({ ...figure, notes }).map(({ markup }) => all('circle', markup)[0])).toMatchObject([
      { x: pixel(0.5, 0.25).x, y: pixel(0.5, 0.25).y },
    ]);
  });

  test('a card tries the corners of its point from the top right on, then the nearest free place', () => {
    const [point, size, area] = [
      { x: 200, y: 200 },
      { width: 50, height: 20 },
      { width: 400, height: 400 },
    ];
    const taken: NonNullable<ReturnType<typeof placeCard>>[] = [];
    for (let i = 0; i < 4; i++) taken.push(placeCard(point, size, taken, area) ?? { ...point, ...size });
    expect(taken.map(({ x, y }) => [x, y])).toEqual([
      [218, 162],
      [132, 162],
      [218, 218],
      [132, 218],
    ]);
    expect(placeCard(point, size, [{ x: 0, y: 0, width: 300, height: 400 }], area)?.x).toBe(300);
    expect(placeCard(point, size, [{ x: 0, y: 0, ...area }], area)).toBeNull();
    expect(leaderPath(point, taken[0], taken)).toBe('M200 200L218 182');
  });

  test('boxes that touch overlap, but cards that touch do not collide', () => {
    const moves = [
      [1, 0],
      [-1, 0],
      [0, 1],
      [0, -1],
    ];
    const box = (x: number, y: number) => ({ left: x, right: x + 1, top: y, bottom: y + 1, x, y, width: 1, height: 1 });
    for (const [x, y] of moves) {
      expect([1, 1.1].map((by) => overlap(box(0, 0), box(by * x, by * y)))).toEqual([true, false]);
      expect([0.9, 1].map((by) => collide(box(0, 0), box(by * x, by * y)))).toEqual([true, false]);
    }
  });
});

describe('charts', () => {
  const chartOf = (values: number[], change: Partial<Chart> = {}): Chart => ({
    kind: 'profile',
    line: [
      [0, 0, 0],
      [1, 0, 0],
    ],
    isChosen: false,
    length: 1,
    isLinear: true,
    distances: Float64Array.from(values, (_, i) => i / (values.length - 1)),
    curves: [{ title: 'u', values: Float64Array.from(values) }],
    xLabel: 'distance from here to there',
    logValues: false,
    logDistance: false,
    ...change,
  });
  const withCharts = (...list: Chart[]) => ({ ...figure, area: { width: 680, height: 400 }, charts: list });

  test.each([
    [[0.3, 7.7], false, 0, 8],
    [[5, 5], false, 0, 10],
    [[0.03, 70], true, 0.01, 100],
    [[0, 10], true, 0.1, 10],
    [[2, 6], true, 2, 6],
    [[-2, -1], true, 1, 10],
  ])('the values %j, logarithmic: %s, get an axis from %d to %d', (values, logValues, min, max) => {
    expect(valueSpan(chartOf(values, { logValues }))).toEqual({ min, max, isLogarithmic: logValues });
  });

  test('a logarithmic distance starts two decades below the length, which is its end', () => {
    expect(distanceSpan(chartOf([0, 1], { logDistance: true, length: 3 }))).toEqual({
      min: 0.01,
      max: 3,
      isLogarithmic: true,
    });
  });

  test('they share the width below the mesh, with values rising and distances running right', () => {
    const frames = chartFrames(withCharts(chartOf([0, 8]), chartOf([0, 8])));
    expect(frames).toMatchObject([{ origin: [0, 400], width: 400, height: 200 }, { origin: [400, 400] }]);
    const [{ x, y, plot }] = frames;
    expect([x.pixelOf(0), x.pixelOf(1), y.pixelOf(0), y.pixelOf(8)]).toEqual([
      plot.left,
      plot.right,
      plot.bottom,
      plot.top,
    ]);
    const labels = all('text', charts(withCharts(chartOf([0, 8]), chartOf([0, 8])), false));
    expect(labels.find(({ text }) => text === '4')).toMatchObject({
      x: plot.left - 7,
      y: 404 + (plot.top + plot.bottom) / 2,
    });
    expect(labels.find(({ text }) => text === '0.4')).toMatchObject({ x: x.pixelOf(0.4), y: 417 + plot.bottom });
  });

  test('a curve breaks at a gap, and remarks say what is missing', () => {
    const [frame] = chartFrames(withCharts(chartOf([0, 1, NaN, 1, 0])));
    expect(curvePath(frame, frame.chart.curves[0].values).replace(/[^ML]/g, '')).toBe('MLML');
    expect(texts(charts(withCharts(chartOf([NaN, NaN])), false))).toContain('the line meets no data');
    expect(texts(charts(withCharts(chartOf([-1, 1], { logValues: true })), false))).toContain(
      'zero and negative values are left out',
    );
    expect(texts(charts({ ...withCharts(chartOf([0, 1])), width: 120 }, false))).toContain('distance');
    expect([true, false].map((hasPaper) => all('rect', charts(withCharts(chartOf([0, 1])), hasPaper)).length)).toEqual([
      1, 0,
    ]);
  });

  test('six curves differ in colour, and the seventh is dashed', () => {
    const strokes = [0, 1, 2, 3, 4, 5, 6].map((curve) => curveStroke(curve, figure.palette));
    expect([
      new Set(strokes.map(({ stroke }) => stroke)).size,
      strokes.findIndex(({ strokeDasharray }) => strokeDasharray),
    ]).toEqual([6, 6]);
  });

  test.each([0.25, 0.75])(
    'the readout at %d marks the mesh and the curve, with its card towards the middle',
    (distance) => {
      const shown = withCharts(chartOf([0, 8]));
      const [frame] = chartFrames(shown);
      const x = frame.x.pixelOf(distance);
      const reading = readChart(frame, x);
      expect(readingRows(frame, reading, figure.summary)).toEqual([
        ['distance', `${distance}`],
        ['point', `(${distance}, 0)`],
        ['u', `${8 * distance}`],
      ]);
      const markup = readoutMarkup(shown, frame, { ...reading, point: [distance, 0.5, 0] });
      expect(all('circle', markup).map((dot) => [dot.x, dot.y])).toEqual(
        near([
          [pixel(distance, 0).x, 300],
          [x, 400 + frame.y.pixelOf(8 * distance)],
        ]),
      );
      const [card] = all('rect', markup);
      expect(Math.abs((distance < 0.5 ? card.x - x : x - card.x - Number(card.width)) - 12)).toBeLessThan(1);
    },
  );
});
