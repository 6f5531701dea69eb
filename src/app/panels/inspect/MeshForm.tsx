import { type ReactElement, useState } from 'react';
import { quoteName } from '../../../mesh/formula/rename.ts';
import { vectorFields } from '../../../scene/fieldChoice.ts';
import type { SceneMesh } from '../../../scene/schema.ts';
import { sourceName } from '../../../scene/sourceName.ts';
import { CheckRow, type Option, SelectRow } from '../../controls/Choice.tsx';
import { SliderRow } from '../../controls/NumberInput.tsx';
import { Hint, Row, Section } from '../../controls/Row.tsx';
import { TextInput } from '../../controls/TextInput.tsx';
import { updateMesh } from '../../studio/actions/edit.ts';
import { mapAxis, mappingAxes, warpBy } from '../../studio/actions/reshape.ts';
import { useSceneMesh, useStudio, useSummary } from '../../studio/hooks.ts';
import { FindRows } from '../layers/ProbesPanel.tsx';
import { ArraysSection } from './ArraysSection.tsx';
import { DetailSection } from './DetailSection.tsx';
import { GroupFacts } from './GroupFacts.tsx';
import { TimeSection } from './TimeSection.tsx';

function MappingSection(): ReactElement {
  const studio = useStudio();
  const summary = useSummary();
  const mapping = useSceneMesh((mesh) => mesh.mapping);
  const axes = mappingAxes(summary);
  const names = axes.map(({ name }) => name);
  const isWhole = mapping.length === 1 && summary.sourceDim > 1;
  return (
    <Section title="Mapping" open={mapping.length > 0}>
      {(isWhole ? [names.join(', ')] : names).map((name, axis) => (
        <Row key={name} label={`New ${name}`}>
          <TextInput
            label={`New ${name}`}
            isCode
            value={mapping[axis] === axes[axis].unchanged ? '' : (mapping[axis] ?? '')}
            placeholder={axes[axis].plain}
            onCommit={(text) => mapAxis(studio, axis, text)}
          />
        </Row>
      ))}
      <Hint>Vertices are moved before anything is measured or evaluated.</Hint>
    </Section>
  );
}

function WarpSection(): ReactElement {
  const studio = useStudio();
  const summary = useSummary();
  const warp = useSceneMesh((mesh) => mesh.warp);
  const options = vectorFields(summary).map((name): Option<string | null> => [quoteName(name), name]);
  return (
    <Section title="Warp" open={warp !== null}>
      <SelectRow
        label="Warp by"
        value={warp?.field ?? null}
        options={[[null, 'Nothing'], ...options]}
        onChange={(field) => void warpBy(studio, field)}
      />
      {warp && <WarpScale key={warp.field} warp={warp} />}
      {warp && (
        <CheckRow
          label="Show the factor"
          value={warp.inCaption}
          onChange={(inCaption) => updateMesh(studio, { warp: { ...warp, inCaption } })}
        />
      )}
      <Hint>
        {warp
          ? 'Formulas and measures are those of the unwarped mesh, and so are integrals unless their layer says otherwise. Positions in the picture, and lengths along lines, are warped.'
          : 'Moves the vertices by a vector field, from a file or a formula such as [0; x^2].'}
      </Hint>
    </Section>
  );
}

function WarpScale({ warp }: { warp: NonNullable<SceneMesh['warp']> }): ReactElement {
  const studio = useStudio();
  // Fixed when the field is chosen: the slider's end must not follow the mesh that the slider moves.
  const [max] = useState(4 * Math.abs(warp.scale) || 1);
  return (
    <SliderRow
      label="Warp scale"
      value={warp.scale}
      min={0}
      max={max}
      isOpenEnded
      onChange={(scale, gesture) => updateMesh(studio, { warp: { ...warp, scale } }, gesture)}
    />
  );
}

export function MeshForm(): ReactElement {
  const { notices } = useSummary();
  const name = useSceneMesh((mesh) => sourceName(mesh.source));
  return (
    <>
      <div className="form">
        <h3>{name}</h3>
        {[...new Set(notices)].map((notice) => (
          <p key={notice} className="note">
            {notice}
          </p>
        ))}
        <GroupFacts groupKey={null} />
      </div>
      <WarpSection />
      <TimeSection /> <DetailSection /> <MappingSection />
      <Section title="Find by number">
        <FindRows />
      </Section>
      <ArraysSection groupKey={null} />
    </>
  );
}
