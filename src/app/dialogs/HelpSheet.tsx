import type { ReactElement } from 'react';
import { keyText } from '../commands/command.ts';
import { COMMANDS } from '../commands/table.ts';
import { Dialog } from '../controls/Dialog.tsx';
import { Facts } from '../controls/Row.tsx';

const IN_THE_PICTURE: [string, string][] = [
  ['Turn, or move a flat mesh', 'Drag, arrow keys'],
  ['Move', 'Right or Shift drag, two fingers'],
  ['Turn over a slice, tilt a flat mesh', 'Alt drag'],
  ['Zoom to the pointer', 'Wheel, pinch'],
  ['Select a label, pin an isoline', 'Click'],
  ['Add the isoline through a point', 'Shift click'],
  ['The same, in the middle', 'Enter, Shift+Enter'],
  ['Move a plane', 'Drag its slice, arrow or frame'],
  ['Rotate a plane', 'Drag a ring'],
  ['The same, without snapping', 'Hold Shift during the drag'],
  ['More', 'Right click'],
];

const IN_THE_LISTS: [string, string][] = [
  ['Highlight a label', 'Hover, ↑ ↓'],
  ['Hide or show a label', 'Space'],
  ['Show a label alone', 'Enter, double click'],
  ['Rename a layer', 'F2, double click'],
  ['Reorder layers', 'Drag'],
  ['Step a number', '↑ ↓'],
];

const FORMULAS: [string, string][] = [
  ['Scalar', 'exp(-x.^2) .* sin(pi*y*t)'],
  ['Named', 'r = sqrt(x^2 + y^2)'],
  ['Vector', '[y; -x], grad(u)'],
  ['Parts of a field', 'v.x, norm(v), "my field"'],
];

export default function HelpSheet(): ReactElement {
  return (
    <Dialog title="Mouse and shortcuts" width={1000}>
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: a short window scrolls it, and keys must too */}
      <div className="help" tabIndex={0}>
        <div>
          <h3>In the picture</h3>
          <Facts rows={IN_THE_PICTURE} />
          <h3>In the panels</h3>
          <Facts rows={IN_THE_LISTS} />
          <h3>Formulas</h3>
          <Facts rows={FORMULAS} />
        </div>
        <div>
          <h3>Shortcuts</h3>
          <Facts
            rows={COMMANDS.flatMap(({ title, keys }): [string, string][] =>
              keys ? [[title.replace('…', ''), keyText(keys[0])]] : [],
            )}
          />
        </div>
      </div>
    </Dialog>
  );
}
