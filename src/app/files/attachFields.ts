import type { Source } from '../../mesh/formats/read.ts';
import { ask, replaceInput, settled, useLive } from '../engine/live.ts';
import { getSummary } from '../engine/results.ts';
import { showField } from '../scene/fieldActions.ts';
import { getScene } from '../scene/store.ts';
import { clearMessages, showError, showNotice } from '../shell/messages.ts';
import { attachedBesides } from './sources.ts';

/** Adds the fields of these files to the open mesh. A new field is shown; new values leave the scene as it is. */
export async function attachFields(sources: readonly Source[]): Promise<void> {
  const { input } = useLive.getState();
  const known = new Set(getSummary().fields.map(({ name }) => name));
  const names = await ask(async (api) => await api.attach(sources));
  if (!input || useLive.getState().input !== input) return;
  if (!Array.isArray(names)) return showError(names.message);

  // Files of one name from different folders may hold different fields, so one is forgotten only for its own.
  const fresh = names.find((name) => !known.has(name));
  replaceInput({ ...input, attached: [...(fresh === undefined ? attachedBesides(sources) : input.attached), sources] });
  await settled();
  clearMessages();
  if (fresh !== undefined) showField(fresh);
  const hidden = getScene().fields.find(({ name }) => names.includes(name))?.name;
  if (hidden !== undefined)
    showError(
      `Your formula ${hidden} hides the field ${hidden} of ${sources[0].name}. Rename the formula to see both.`,
    );
  else if (names.length === 0) showNotice(`${sources[0].name} holds no field for this mesh.`);
  else showNotice(`${fresh === undefined ? 'New values of' : 'Added to the mesh:'} ${names.join(', ')}.`);
}
