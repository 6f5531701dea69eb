import type { ReactElement } from 'react';
import { useStudio, useUi } from '../../studio/hooks.ts';

/** In pixels: the gap from the pointer, and the room that the words need. */
const GAP = 18;
const ROOM = { width: 250, height: 70 };

/** Along one side of the picture: whether the words go before the pointer, to keep clear or to stay inside. */
function goesBefore(pointer: number, clearOf: number, room: number, length: number): boolean {
  return pointer + room > length || (pointer < clearOf - GAP && pointer > room);
}

export function DragReadoutView(): ReactElement | null {
  const { width, height } = useStudio().figure.state;
  const readout = useUi((ui) => ui.dragReadout);
  if (!readout) return null;
  const x = Math.min(width, Math.max(0, readout.pixel[0]));
  const y = Math.min(height, Math.max(0, readout.pixel[1]));
  const place = {
    ...(goesBefore(x, readout.clearOf[0], ROOM.width, width) ? { right: width - x + GAP } : { left: x + GAP }),
    ...(goesBefore(y, readout.clearOf[1], ROOM.height, height) ? { bottom: height - y + GAP } : { top: y + GAP }),
  };
  return (
    <div className="drag-readout" style={place}>
      <output aria-label="Place of the plane">{readout.text}</output>
      <small>{readout.hint}</small>
    </div>
  );
}
