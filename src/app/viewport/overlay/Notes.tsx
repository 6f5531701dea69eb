import type { ReactElement } from 'react';
import { addScaled } from '../../../mesh/model/vec3.ts';
import { pixelLength, project } from '../../../mesh/view/projection.ts';
import type { Figure } from '../../figure/figure.ts';
import type { LineLabel } from '../../layers/kind.ts';
import { fitText, textWidth } from '../../text/width.ts';

const LINE = 15;
const PADDING = 7;
const LEADER = 18;
const WIDEST = 260;

interface Box {
  readonly x: number;
  readonly y: number;
  readonly width: number;
  readonly height: number;
}

function overlap(a: Box, b: Box): boolean {
  return a.x < b.x + b.width && b.x < a.x + a.width && a.y < b.y + b.height && b.y < a.y + a.height;
}

function isInside({ x, y }: { x: number; y: number }, { area }: Figure): boolean {
  return x >= 0 && y >= 0 && x <= area.width && y <= area.height;
}

/** The first place around a point that is inside the picture and clear of the boxes placed before. */
function placeBox(x: number, y: number, width: number, height: number, taken: readonly Box[], figure: Figure): Box {
  const places = [1, 3.5].flatMap((far) =>
    [y - far * LEADER - height, y + far * LEADER].flatMap((top) =>
      [x + LEADER, x - LEADER - width].map((left) => ({
        x: Math.round(Math.max(4, Math.min(figure.area.width - width - 4, left))),
        y: Math.round(Math.max(4, Math.min(figure.area.height - height - 4, top))),
        width,
        height,
      })),
    ),
  );
  const dot = { x: x - 4, y: y - 4, width: 8, height: 8 };
  return places.find((box) => ![dot, ...taken].some((other) => overlap(box, other))) ?? places[0];
}

function TextLines({ lines, x, y }: { lines: readonly string[]; x: number; y: number }): ReactElement[] {
  return lines.map((line, row) => (
    // biome-ignore lint/suspicious/noArrayIndexKey: lines have no identity but their place
    <text key={row} x={x} y={y + row * LINE + 11} fontWeight={row === 0 ? 'bold' : undefined}>
      {line}
    </text>
  ));
}

const widthOf = (lines: readonly string[]): number =>
  Math.ceil(Math.max(...lines.map((line, row) => textWidth(line) * (row ? 1 : 1.08))));

function captionBox(lines: readonly string[]): Box {
  return { x: 6, y: 6, width: widthOf(lines) + 2 * PADDING, height: lines.length * LINE + PADDING };
}

export function Notes({ figure, isInteractive }: { figure: Figure; isInteractive: boolean }): ReactElement[] {
  const { palette } = figure;
  const taken: Box[] = figure.caption.length > 0 ? [captionBox(figure.caption)] : [];
  return figure.notes.flatMap((note) => {
    const { x, y, w } = project(figure.view, note.at);
    if (w <= 0 || !isInside({ x, y }, figure)) return [];
    const lines = note.lines.map((line) => fitText(line, WIDEST));
    const box = placeBox(x, y, widthOf(lines) + 2 * PADDING, lines.length * LINE + PADDING, taken, figure);
    taken.push(box);
    const toX = Math.max(box.x, Math.min(box.x + box.width, x));
    const toY = Math.max(box.y, Math.min(box.y + box.height, y));
    return (
      <g key={taken.length} role="note">
        <path d={`M${x} ${y}L${toX} ${toY}`} stroke={palette.ink} />
        <circle cx={x} cy={y} r={3.5} fill={palette.paper} stroke={palette.ink} strokeWidth={1.5} />
        <rect {...box} rx={4} fill={palette.paper} stroke={palette.faint} />
        <TextLines lines={lines} x={box.x + PADDING} y={box.y + PADDING / 2} />
        {isInteractive && note.remove && (
          <g
            className="unpin"
            role="button"
            aria-label={`Unpin ${lines[0]}`}
            tabIndex={0}
            transform={`translate(${box.x + box.width} ${box.y})`}
            onClick={note.remove}
            onKeyDown={({ key }) => (key === 'Enter' || key === ' ') && note.remove?.()}
          >
            <circle r={7} fill={palette.paper} stroke={palette.faint} />
            <path d="M-2.5 -2.5l5 5m0 -5l-5 5" stroke={palette.ink} />
          </g>
        )}
      </g>
    );
  });
}

export function LineLabels({ figure, labels }: { figure: Figure; labels: readonly LineLabel[] }): ReactElement[] {
  const { view, palette } = figure;
  const taken: Box[] = [];
  return labels.flatMap(({ at, along, text }) => {
    const from = project(view, at);
    const to = project(view, addScaled(at, along, pixelLength(view, at)));
    const angle = Math.atan((to.y - from.y) / (to.x - from.x)) || 0;
    const length = 0.86 * textWidth(text) + 4;
    const [width, height] = [Math.cos(angle), Math.sin(angle)].map((part) => Math.abs(part) * length + 11);
    const box = { x: from.x - width / 2, y: from.y - height / 2, width, height };
    if (from.w <= 0 || !isInside(from, figure) || taken.some((other) => overlap(box, other))) return [];
    taken.push(box);
    return (
      <g key={taken.length} transform={`translate(${from.x} ${from.y}) rotate(${(angle * 180) / Math.PI})`}>
        <rect x={-length / 2} y={-6} width={length} height={12} rx={3} fill={palette.paper} opacity={0.9} />
        <text y={3.6} fontSize={10} textAnchor="middle">
          {text}
        </text>
      </g>
    );
  });
}

export function Caption({ figure }: { figure: Figure }): ReactElement | null {
  if (figure.caption.length === 0) return null;
  const lines = figure.caption.map((line) => fitText(line, figure.area.width - 40));
  return (
    <g role="group" aria-label="Caption">
      <rect {...captionBox(lines)} rx={4} fill={figure.palette.paper} opacity={0.88} />
      <TextLines lines={lines} x={6 + PADDING} y={6 + PADDING / 2} />
    </g>
  );
}
