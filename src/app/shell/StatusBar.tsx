import { TriangleAlert } from 'lucide-react';
import type { ReactElement } from 'react';
import { useStore } from 'zustand';
import { groupTitle, simplexName } from '../../mesh/model/names.ts';
import { positionText, scalarText } from '../../scene/readingText.ts';
import { sourceName } from '../../scene/sourceName.ts';
import { formatCount } from '../../text/numbers.ts';
import type { Hit } from '../../workers/picking.ts';
import type { Summary } from '../../workers/protocol.ts';
import { Button } from '../controls/Button.tsx';
import { useHover, useScene, useSceneMesh, useStudio, useSummary } from '../studio/hooks.ts';

function countsText({ nq, simplices, elements, order, d }: Summary): string {
  const split = `${formatCount(simplices)} ${simplexName(d, simplices)}`;
  const whole = elements !== null && `${formatCount(elements)} ${elements === 1 ? 'element' : 'elements'}`;
  const cells = whole ? (order > 1 ? `${whole} of order ${order}` : `${whole} in ${split}`) : split;
  return `${formatCount(nq)} ${nq === 1 ? 'vertex' : 'vertices'} · ${cells}`;
}

function hitText({ field, value, level, point, group, reading }: Hit, summary: Summary): string {
  const texts = [
    field !== null && `${level ? 'isoline ' : ''}${field.title} = ${scalarText(field, value ?? NaN)} at`,
    positionText(point, summary),
    summary.groups[group] && `in ${groupTitle(summary.d, summary.groups[group])}`,
    reading.elementId !== null && `· element ${reading.elementId}`,
  ];
  return texts.filter(Boolean).join(' ');
}

export function StatusBar(): ReactElement {
  const studio = useStudio();
  const summary = useSummary();
  const name = useSceneMesh((mesh) => sourceName(mesh.source));
  const title = useScene((scene) => scene.title);
  const hit = useHover((pointer) => pointer.hit);
  const isComputing = useStore(studio.scheduler.store, (live) => live.isComputing);
  const { length } = summary.notices;
  return (
    <footer className="status" aria-busy={isComputing}>
      <title>{`${title || name} – siMesh Studio`}</title>
      <Button
        look="quiet"
        hint="Mesh information, mapping and warp"
        onPress={() => studio.ui.inspect({ kind: 'mesh' })}
      >
        {title && <b>{title} ·</b>}
        <b>{name}</b> · {summary.sections.length > 0 && 'its section: '}
        {countsText(summary)}
      </Button>
      {length > 0 && (
        <span className="warning">
          <Button look="quiet" icon={TriangleAlert} onPress={() => studio.ui.inspect({ kind: 'mesh' })}>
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
