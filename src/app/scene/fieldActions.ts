import { formulaNames, renameInFormula } from '../../mesh/formula/rename.ts';
import type { FormulaFault } from '../../workers/protocol.ts';
import { ask } from '../engine/live.ts';
import { getSummary } from '../engine/results.ts';
import { showNotice } from '../shell/messages.ts';
import { inspect } from '../shell/uiStore.ts';
import { draftScale, freeFieldName, showFieldIn, uncoverLabels } from './fieldEdits.ts';
import { currentLayer, editAndSelect } from './layerActions.ts';
import { dropUnusedPlanes } from './layerEdits.ts';
import type { ColourScale, Layer, Scene } from './schema.ts';
import { edit, getScene } from './store.ts';

const FIELD_NAME = /^[\p{L}_][\p{L}\p{N}_]*$/u;
const RESERVED_NAME = /^([xyzt]|x\d+|pi)$/;
const ASSIGNMENT = /^\s*([\p{L}_][\p{L}\p{N}_]*)\s*=(?!=)/u;

export function showField(name: string): void {
  const current = currentLayer();
  edit((scene) => showFieldIn(scene, getSummary(), name, current));
}

export function updateScale(field: string, change: Partial<ColourScale>, gesture?: string): void {
  edit((scene) => Object.assign(draftScale(scene, field), change), gesture);
}

export function setComponentOrder(field: string, names: string[]): void {
  edit((scene) => {
    scene.componentOrders = [...scene.componentOrders.filter((order) => order.field !== field), { field, names }];
  });
}

/** Why a new formula cannot take this name, if so. */
export function nameFault(name: string): string | null {
  if (!FIELD_NAME.test(name)) return 'A name is letters, digits and underscores, and starts with a letter.';
  if (RESERVED_NAME.test(name)) return `${name} already means a coordinate, the time or π.`;
  return getSummary().fields.some((field) => field.name === name) ? `There is a field named ${name} already.` : null;
}

function define(scene: Pick<Scene, 'fields'>, name: string, formula: string): void {
  const index = scene.fields.findIndex((field) => field.name === name);
  scene.fields[index < 0 ? scene.fields.length : index] = { name, formula };
}

/** A formula enters the scene only once it has evaluated, so a mistake leaves the last good field. */
function tryFormula(name: string, formula: string): Promise<FormulaFault | null> {
  const trial = { fields: [...getScene().fields] };
  define(trial, name, formula);
  return ask((api, setup) => api.tryFormula({ ...setup, definitions: trial.fields }, name, formula));
}

export async function changeFormula(name: string, formula: string): Promise<FormulaFault | null> {
  const fault = await tryFormula(name, formula);
  if (!fault) edit((scene) => define(scene, name, formula));
  return fault;
}

/** Adds and shows `formula` or `name = formula`; an existing formula of that name is replaced. */
export async function addFormula(text: string): Promise<FormulaFault | null> {
  const [head = '', given] = ASSIGNMENT.exec(text) ?? [];
  const name = given ?? freeFieldName(getScene(), getSummary());
  const refusal = getScene().fields.some((field) => field.name === name) ? null : nameFault(name);
  if (refusal) return { message: refusal, start: 0, end: head.length - 1 };
  const formula = text.slice(head.length);
  const fault = await tryFormula(name, formula);
  if (fault) return { ...fault, start: fault.start + head.length, end: fault.end + head.length };
  const current = currentLayer();
  editAndSelect((scene) => {
    define(scene, name, formula.trim());
    return showFieldIn(scene, getSummary(), name, current);
  });
  return null;
}

/** The settings of a layer that hold a field's name or a formula. */
const FIELD_SETTINGS = ['field', 'vector', 'of'] as const;
type FieldSettings = Partial<Record<(typeof FIELD_SETTINGS)[number], string | null>>;

export function renameField(from: string, to: string): void {
  const renamed = (formula: string): string => renameInFormula(formula, from, to);
  edit((scene) => {
    for (const field of scene.fields)
      Object.assign(field, { name: field.name === from ? to : field.name, formula: renamed(field.formula) });
    for (const holder of [...scene.layers, ...scene.scales, scene.warp ?? {}] as FieldSettings[]) {
      for (const key of FIELD_SETTINGS) if (holder[key]) holder[key] = renamed(holder[key]);
    }
  });
  inspect({ kind: 'field', name: to });
}

/** Removes a formula with the layers that show it. What it only colours stays; other formulas that use it say what they lack. */
export function removeField(name: string): void {
  const mentions = (formula?: string | null): boolean => !!formula && formulaNames(formula).includes(name);
  const survives = (layer: Layer): boolean => !FIELD_SETTINGS.some((key) => mentions((layer as FieldSettings)[key]));
  const before = getScene().layers.length;
  edit((scene) => {
    scene.fields = scene.fields.filter((field) => field.name !== name);
    scene.scales = scene.scales.filter((scale) => !mentions(scale.field));
    if (mentions(scene.warp?.field)) scene.warp = null;
    for (const layer of scene.layers) {
      const isOnlyColoured = layer.kind === 'slice' || 'vector' in layer || 'of' in layer;
      if (isOnlyColoured && mentions(layer.field)) layer.field = null;
    }
    scene.layers = scene.layers.filter(survives);
    dropUnusedPlanes(scene);
    uncoverLabels(scene);
  });
  inspect({ kind: 'mesh' });
  const gone = before - getScene().layers.length;
  if (gone > 0)
    showNotice(
      `Deleted ${name}, and ${gone === 1 ? 'the layer' : `the ${gone} layers`} that showed it. Undo brings them back.`,
    );
}
