import { type ReactElement, useState } from 'react';
import { quoteName } from '../../../mesh/formula/rename.ts';
import type { FormulaFault, Summary } from '../../../workers/protocol.ts';
import { type Option, SelectRow } from '../../controls/Choice.tsx';
import { SliderRow } from '../../controls/NumberInput.tsx';
import { Hint, Row, Section } from '../../controls/Row.tsx';
import { TextInput } from '../../controls/TextInput.tsx';
import { ask, settled } from '../../engine/live.ts';
import { getSummary, useSummary } from '../../engine/results.ts';
import { sourceName } from '../../files/sourceName.ts';
import { FindRows } from '../../layers/probes/Panel.tsx';
import { FLAT_VIEW, fitView, OBLIQUE_VIEW } from '../../scene/cameraActions.ts';
import { vectorFields } from '../../scene/fieldEdits.ts';
import type { Scene } from '../../scene/schema.ts';
import { edit, moveCamera, useScene } from '../../scene/store.ts';
import { ArraysSection } from './ArraysSection.tsx';
import { DetailSection } from './DetailSection.tsx';
import { GroupFacts } from './GroupFacts.tsx';
import { TimeSection } from './TimeSection.tsx';

/** Makes an edit that moves the mesh, and keeps it in sight. */
async function reshape(change: Partial<Scene>): Promise<void> {
  const wasFlat = getSummary().dim < 3;
  edit((scene) => Object.assign(scene, change));
  await settled();
  if (wasFlat === getSummary().dim < 3) fitView();
  else moveCamera(wasFlat ? OBLIQUE_VIEW : FLAT_VIEW);
}

function MappingSection(): ReactElement {
  const { sourceDim, fields } = useSummary();
  const mapping = useScene((scene) => scene.mapping);
  const names = sourceDim > 3 ? Array.from({ length: sourceDim }, (_, i) => `x${i + 1}`) : ['x', 'y', 'z'];
  const plain = names.map((name, axis) => (axis < sourceDim ? name : '0'));
  // A field named like a coordinate hides it, but not from a parameter list.
  const unchanged = plain.map((name) => (fields.some((field) => field.name === name) ? `@(${names}) ${name}` : name));

  async function commit(axis: number, text: string): Promise<FormulaFault | null> {
    const formulas = unchanged.map((same, i) => (i === axis ? text.trim() : mapping[i]) || same);
    // A flat mesh stays flat until a formula lifts it.
    while (formulas.length > sourceDim && formulas.at(-1) === '0') formulas.pop();
    const answer = text.trim() ? await ask(async (api, setup) => await api.tryMapping(setup, text)) : 1;
    if (typeof answer !== 'number') return answer;
    // One formula that gives a vector is the whole mapping, as the toolbox writes it.
    const isIdentity = formulas.every((formula, i) => formula === unchanged[i]);
    await reshape({ mapping: answer > 1 ? [text.trim()] : isIdentity ? [] : formulas });
    return null;
  }

  const isWhole = mapping.length === 1 && sourceDim > 1;
  return (
    <Section title="Mapping" open={mapping.length > 0}>
      {(isWhole ? [names.join(', ')] : names).map((name, axis) => (
        <Row key={name} label={`New ${name}`}>
          <TextInput
            label={`New ${name}`}
            isCode
            value={mapping[axis] === unchanged[axis] ? '' : (mapping[axis] ?? '')}
            placeholder={plain[axis]}
            onCommit={(text) => commit(axis, text)}
          />
        </Row>
      ))}
      <Hint>Vertices are moved before anything is measured or evaluated.</Hint>
    </Section>
  );
}

/** The scale at which the largest displacement is a fifth of the mesh's radius, to one digit. */
function visibleScale({ fields, bounds }: Summary, name: string): number {
  const range = fields.find((field) => quoteName(field.name) === name)?.range;
  const largest = range && range.min <= range.max ? Math.max(-range.min, range.max) : 0;
  return largest > 0 ? Number(((0.2 * bounds.radius) / largest).toPrecision(1)) : 1;
}

function WarpSection(): ReactElement {
  const summary = useSummary();
  const warp = useScene((scene) => scene.warp);
  const options = vectorFields(summary).map((name): Option<string | null> => [quoteName(name), name]);
  return (
    <Section title="Warp" open={warp !== null}>
      <SelectRow
        label="Warp by"
        value={warp?.field ?? null}
        options={[[null, 'Nothing'], ...options]}
        onChange={(field) =>
          void reshape({ warp: field === null ? null : { field, scale: visibleScale(summary, field) } })
        }
      />
      {warp && <WarpScale key={warp.field} warp={warp} />}
      <Hint>
        {warp
          ? 'Positions, lengths and integrals are those of the warped mesh. Formulas, cell quality and size included, are evaluated before the warp.'
          : 'Moves the vertices by a vector field, from a file or a formula such as [0; x^2].'}
      </Hint>
    </Section>
  );
}

function WarpScale({ warp }: { warp: NonNullable<Scene['warp']> }): ReactElement {
  // Fixed when the field is chosen: the slider's end must not follow the mesh that the slider moves.
  const [max] = useState(4 * Math.abs(warp.scale) || 1);
  return (
    <SliderRow
      label="Warp scale"
      value={warp.scale}
      min={0}
      max={max}
      isOpenEnded
      onChange={(scale, gesture) => edit((scene) => Object.assign(scene, { warp: { ...warp, scale } }), gesture)}
    />
  );
}

export function MeshForm(): ReactElement {
  const { notices } = useSummary();
  const name = useScene((scene) => sourceName(scene.source));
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
      <TimeSection />
      <DetailSection />
      <MappingSection />
      <WarpSection />
      <Section title="Find by number">
        <FindRows />
      </Section>
      <ArraysSection groupKey={null} />
    </>
  );
}
