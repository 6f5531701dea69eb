import { defineField, nameFault, removeField, renameField, withFormula } from '../../../scene/edits/fields.ts';
import { showField } from '../../../scene/edits/showField.ts';
import { freeFieldName } from '../../../scene/fieldChoice.ts';
import { mainMesh } from '../../../scene/lookup.ts';
import type { FormulaFault } from '../../../workers/protocol.ts';
import type { Studio } from '../studio.ts';
import { edit, editAndSelect } from './edit.ts';
import { currentLayer } from './layers.ts';

const ASSIGNMENT = /^\s*([\p{L}_][\p{L}\p{N}_]*)\s*=(?!=)/u;

export function chooseField(studio: Studio, name: string): void {
  const current = currentLayer(studio);
  edit(studio, (scene, summary) => showField(scene, summary, name, current));
}

/** A formula enters the scene only once it has evaluated, so a mistake leaves the last good field. */
function tryFormula({ history, scheduler }: Studio, name: string, formula: string): Promise<FormulaFault | null> {
  const definitions = withFormula(mainMesh(history.scene).fields, name, formula);
  return scheduler.ask((api, setup) => api.tryFormula({ ...setup, definitions }, name, formula));
}

export async function changeFormula(studio: Studio, name: string, formula: string): Promise<FormulaFault | null> {
  const fault = await tryFormula(studio, name, formula);
  if (fault) return fault;
  edit(studio, (scene) => defineField(scene, name, formula));
  return null;
}

/** Adds and shows `formula` or `name = formula`; an existing formula of that name is replaced. */
export async function addFormula(studio: Studio, text: string): Promise<FormulaFault | null> {
  const { history, scheduler } = studio;
  const [head = '', given] = ASSIGNMENT.exec(text) ?? [];
  const name = given ?? freeFieldName(history.scene, scheduler.summary);
  const isFormula = mainMesh(history.scene).fields.some((field) => field.name === name);
  const refusal = isFormula ? null : nameFault(name, scheduler.summary);
  if (refusal) return { message: refusal, start: 0, end: head.length - 1 };

  const formula = text.slice(head.length);
  const fault = await tryFormula(studio, name, formula);
  if (fault) return { ...fault, start: fault.start + head.length, end: fault.end + head.length };
  const current = currentLayer(studio);
  editAndSelect(studio, (scene, summary) => {
    defineField(scene, name, formula.trim());
    return showField(scene, summary, name, current);
  });
  return null;
}

/** Returns why the name cannot be taken, if so. */
export function renameFormula({ history, scheduler, ui }: Studio, from: string, to: string): string | null {
  const fault = nameFault(to, scheduler.summary);
  if (fault) return fault;
  history.edit((scene) => renameField(scene, from, to));
  ui.inspect({ kind: 'field', name: to });
  return null;
}

export function deleteFormula({ history, ui, messages }: Studio, name: string): void {
  const before = history.scene.layers.length;
  history.edit((scene) => removeField(scene, name));
  ui.inspect({ kind: 'mesh' });
  const gone = before - history.scene.layers.length;
  const layers = gone === 1 ? 'the layer' : `the ${gone} layers`;
  if (gone > 0) messages.showNotice(`Deleted ${name}, and ${layers} that showed it. Undo brings them back.`);
}
