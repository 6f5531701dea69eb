import { TriangleAlert } from 'lucide-react';
import type { ReactElement } from 'react';
import { groupTitle, simplexName } from '../../mesh/model/names.ts';
import type { Hit } from '../../workers/picking.ts';
import type { Summary } from '../../workers/protocol.ts';
import { Button } from '../controls/Button.tsx';
import { useLive } from '../engine/live.ts';
import { useSummary } from '../engine/results.ts';
import { sourceName } from '../files/sourceName.ts';
import { positionText, scalarText } from '../layers/probes/text.ts';
import { useScene } from '../scene/store.ts';
import { formatCount } from '../text/numbers.ts';
import { usePointer } from '../viewport/hover.ts';
import { inspect } from './uiStore.ts';

function countsText({ nq, simplices, elements, order, d }: Summary): string {
  const split = `${formatCount(simplices)} ${simplexName(d, simplices)}`;
  const whole = elements !== null && `${formatCount(elements)} ${elements === 1 ? 'element' : 'elements'}`;
  const cells = whole ? (order > 1 ? `${whole} of order ${order}` : `${whole} in ${split}`) : split;
  return `${formatCount(nq)} ${nq === 1 ? 'vertex' : 'vertices'} · ${cells}`;
}

function hitText({ field, value, level, point, group, reading }: Hit, summary: Summary): string {
  const parts = [
    field !== null && `${level ? 'isoline ' : ''}${field.title} = ${scalarText(field, value ?? NaN)} at`,
    positionText(point, summary),
    summary.groups[group] && `in ${groupTitle(summary.d, summary.groups[group])}`,
    reading.elementId !== null && `· element ${reading.elementId}`,
  ];
  return parts.filter(Boolean).join(' ');
}

export function StatusBar(): ReactElement {
  const summary = useSummary();
  const name = useScene((scene) => sourceName(scene.source));
  const title = useScene((scene) => scene.title);
  const hit = usePointer((pointer) => pointer.hit);
  const isComputing = useLive((live) => live.isComputing);
  const { length } = summary.notices;
  return (
    <footer className="status" aria-busy={isComputing}>
      <title>{`${title || name} – siMesh Studio`}</title>
      <Button look="quiet" hint="Mesh information, mapping and warp" onPress={() => inspect({ kind: 'mesh' })}>
        {title && <b>{title} ·</b>}
        <b>{name}</b> · {summary.sections.length > 0 && 'its section: '}
        {countsText(summary)}
      </Button>
      {length > 0 && (
        <span className="warning">
          <Button look="quiet" icon={TriangleAlert} onPress={() => inspect({ kind: 'mesh' })}>
            {length} {length === 1 ? 'notice' : 'notices'}
          </Button>
        </span>
      )}
      <span className="busy" aria-hidden={!isComputing}>
        Computing…
      </span>
      <output aria-label="Under the pointer" aria-live="off">
        {hit && hitText(hit, summary)}
      </output>
    </footer>
  );
}
