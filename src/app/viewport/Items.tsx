import { useFrame, useThree } from '@react-three/fiber';
import { type ReactElement, useEffect, useLayoutEffect, useMemo } from 'react';
import type { Figure } from '../../figure/figure.ts';
import { type Item, paint } from '../../figure/items.ts';
import type { Shape } from '../../mesh/draw/shape.ts';
import { HIGHLIGHT_COLOUR } from '../../scene/groupColours.ts';
import { HIGHLIGHT_SLOT } from '../../scene/jobs.ts';
import { plainLook } from '../../scene/layers/looks.ts';
import { useComputed, useFigure, useHover, useStudio } from '../studio/hooks.ts';
import type { Studio } from '../studio/studio.ts';
import { Painter } from './gl/Painter.ts';
import { type ProgramName, programFor } from './gl/programs.ts';
import { ShapeMesh } from './gl/ShapeMesh.ts';

function highlightOf(shape: Shape, figure: Figure): Item {
  const opacity = shape.d === 2 ? 0.6 : 1;
  const look = plainLook(HIGHLIGHT_COLOUR, { opacity, onTop: true, lineWidth: 5, markerSize: 15 });
  return { ...paint(look, shape, null, figure.palette, false), slot: HIGHLIGHT_SLOT, layerId: null, shape, rank: 0 };
}

function drawnItems(studio: Studio): readonly Item[] {
  const figure = studio.figure.current();
  const shape = studio.scheduler.computed.results.get(HIGHLIGHT_SLOT)?.shape;
  return shape && shape.count > 0 ? [...figure.items, highlightOf(shape, figure)] : figure.items;
}

/** One item of the figure. It finds the item when a frame is drawn, so that typed arrays never pass through props. */
function DrawnItem({ slot, program }: { slot: string; program: ProgramName }): ReactElement {
  const studio = useStudio();
  const mesh = useMemo(() => new ShapeMesh(program), [program]);
  useEffect(() => () => mesh.dispose(), [mesh]);
  useFrame(({ size, viewport }) => {
    const figure = studio.figure.current();
    const item = drawnItems(studio).find((each) => each.slot === slot && programFor(each) === program);
    const { hit } = studio.hover.state;
    const canvas = { left: 0, top: 0, width: size.width, height: size.height, pixelRatio: viewport.dpr };
    if (item) mesh.show(item, figure, canvas, hit?.slot === slot ? hit.level?.index : undefined);
  });
  return <primitive object={mesh} />;
}

/** The WebGL part of the picture. It draws only when something has changed. */
export function Items(): ReactElement[] {
  const studio = useStudio();
  const figure = useFigure();
  const highlight = useComputed(({ results }) => results.get(HIGHLIGHT_SLOT));
  const boldLine = useHover(({ hit }) => (hit?.level ? `${hit.slot} ${hit.level.index}` : null));
  const gl = useThree((state) => state.gl);
  const invalidate = useThree((state) => state.invalidate);
  const painter = useMemo(() => new Painter(gl), [gl]);

  useEffect(() => {
    const redraw = (): void => invalidate();
    gl.domElement.addEventListener('webglcontextrestored', redraw);
    return () => {
      gl.domElement.removeEventListener('webglcontextrestored', redraw);
      painter.dispose();
    };
  }, [gl, painter, invalidate]);
  // biome-ignore lint/correctness/useExhaustiveDependencies: a frame is wanted whenever what it shows has changed
  useLayoutEffect(() => invalidate(), [invalidate, figure, highlight, boldLine]);
  useFrame(({ scene }) => {
    painter.draw(scene);
    // Tests and the benchmark wait on this count of the frames that held something.
    const { dataset } = gl.domElement;
    if (scene.children.length > 0 || figure.items.length === 0) dataset.drawn = String(Number(dataset.drawn ?? 0) + 1);
  }, 1);

  return drawnItems(studio).map((item) => <DrawnItem key={item.slot} slot={item.slot} program={programFor(item)} />);
}
