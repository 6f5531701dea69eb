import { FROM_ABOVE, showing } from '../../../app/studio/testing/showing.ts';
import { square } from '../../../mesh/testing/labelledFiles.ts';
import { project } from '../../../mesh/view/projection.ts';
import { type Markup, nodesOf } from '../../markup/element.ts';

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
export const all = (tag: string, markup: Markup) => partsOf(markup).filter((part) => part.tag === tag);
export const texts = (markup: Markup) => all('text', markup).map(({ text }) => text);

export const { figure } = await showing(square({ u: (x) => x }, 2), {
  cameras: [FROM_ABOVE],
  views: [{ axes: true }],
  layers: [{ kind: 'scalar', field: 'u' }],
  scales: [{ id: 's', fields: [{ name: 'u' }], map: 'grey', bands: 2 }],
});
export const pixel = (x: number, y: number) => project(figure.view, [x, y, 0]);
