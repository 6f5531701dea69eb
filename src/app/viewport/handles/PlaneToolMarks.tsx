import { type ReactElement, useEffect, useState } from 'react';
import type { Figure } from '../../../figure/figure.ts';
import type { Pixel } from '../../../figure/picking.ts';
import { project } from '../../../mesh/view/projection.ts';
import { type ToolTarget, toolTargetAt } from '../../studio/actions/planeTools.ts';
import { useHover, useStudio } from '../../studio/hooks.ts';
import type { PlaneTool } from '../../studio/Ui.ts';
import { pathOf, polygonOf } from './handleParts.ts';

/** What a click would pick now. */
function useToolTarget(tool: PlaneTool): ToolTarget | null {
  const studio = useStudio();
  const pixel = useHover((hover) => hover.pixel);
  const [target, setTarget] = useState<ToolTarget | null>(null);
  useEffect(() => {
    if (!pixel || tool.kind === 'stroke') return setTarget(null);
    let isWanted = true;
    toolTargetAt(studio, tool, pixel).then((found) => isWanted && setTarget(found), studio.messages.showError);
    return () => {
      isWanted = false;
    };
  }, [studio, tool, pixel]);
  return target;
}

function StrokeMark({ from, to, reach }: { from: Pixel; to: Pixel; reach: number }): ReactElement {
  const [dx, dy] = [to[0] - from[0], to[1] - from[1]];
  const times = reach / (Math.hypot(dx, dy) || 1);
  return (
    <>
      <path className="beyond" d={pathOf([-times, times].map((t) => [from[0] + t * dx, from[1] + t * dy]))} />
      <path d={pathOf([from, to])} />
      <circle cx={from[0]} cy={from[1]} r={4.5} />
      <circle cx={to[0]} cy={to[1]} r={4.5} />
    </>
  );
}

/** The stroke so far, or the points picked and the point or face under the pointer. */
export function PlaneToolMarks({ tool, figure }: { tool: PlaneTool; figure: Figure }): ReactElement {
  const { view, width, height } = figure;
  const target = useToolTarget(tool);
  const points = [...tool.picked, ...(target ? [target] : [])].map(({ drawnAt }) => drawnAt);
  const corners = tool.kind === 'face' ? (target?.corners ?? []).map(({ drawnAt }) => drawnAt) : points;
  return (
    <g className="tool-marks">
      {tool.stroke && <StrokeMark from={tool.stroke[0]} to={tool.stroke[1]} reach={width + height} />}
      <path d={polygonOf(view, corners)} />
      {tool.kind === 'points' &&
        points.map((point, index) => {
          const { x, y, w } = project(view, point);
          // biome-ignore lint/suspicious/noArrayIndexKey: the pointer may rest on a point that is picked
          return w > 0.05 && <circle key={index} cx={x} cy={y} r={5} />;
        })}
    </g>
  );
}
