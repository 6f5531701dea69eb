// Version 1 of the scene format, as far as it takes to migrate it.
//
// Its files may leave out any setting that has a default. Those defaults are copied here and written into the migrated
// scene, so that it keeps its look whatever the current schema says. Never change them.

type Json = Record<string, unknown>;

/** Marks a setting that version 1 knows and has no default for. */
const REQUIRED = undefined;

const IDENTITY = { kind: REQUIRED, id: REQUIRED, name: '', visible: true };
const STYLE = {
  opacity: 1,
  edges: 'none',
  edgeOpacity: 1,
  lineWidth: null,
  lineStyle: 'solid',
  markerSize: 9,
  legend: true,
};
const CELLS = { d: null, labels: '', cutPlanes: [], clip: 'cells', explode: 0, fades: false };
const FLOW = { ...STYLE, vector: REQUIRED, field: null, plane: null, labels: '' };

// biome-ignore format: a table
const LAYERS = new Map<unknown, Json>(Object.entries({
  mesh: { ...STYLE, ...CELLS, colour: 'label', edges: 'ink', bounds: false, boundsColour: 'ink' },
  scalar: { ...STYLE, ...CELLS, colour: 'field', field: REQUIRED, raised: false },
  slice: { ...STYLE, colour: 'field', plane: REQUIRED, field: null, labels: '' },
  isolines: {
    ...STYLE, colour: 'field', field: REQUIRED, plane: null, d: null, labels: '', count: 10, values: '', extra: [],
    raised: false, levelBar: false, format: '%g', writeValues: false, pins: [],
  },
  vectors: { ...FLOW, colour: 'label', d: null, frequency: null, scale: 1 },
  isosurface: { ...STYLE, colour: 'field', of: REQUIRED, value: null, field: null, labels: '' },
  streamlines: { ...FLOW, colour: 'ink', count: 30, line: null, arrowheads: true },
  profile: { field: REQUIRED, line: REQUIRED },
  probes: { points: [] },
  measures: { field: REQUIRED, plane: null, d: null, labels: '' },
  check: { field: 'quality()', brush: null, finding: null },
}));

// biome-ignore format: a table
const MESH = {
  source: REQUIRED, labelling: null, mapping: [], section: [], warp: null, heightScale: null, detail: null, timing: null,
  numbers: null, componentOrders: [], fields: [], hidden: [], colours: {}, otherLabellings: [],
};

// biome-ignore format: a table
const SCALE = {
  map: 'viridis', reversed: false, bands: 0, logarithmic: false, symmetric: false, allSteps: false, min: null, max: null,
  colorbar: true,
};

const CAMERA = { azimuth: -37.5, elevation: 30, orthographic: false, focus: null };
const SCENE = { title: '', planes: [], layers: [], scales: [], camera: {}, axes: false, step: 0 };

function isObject(value: unknown): value is Json {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

/** Version 1 ignored keys that it did not know, so they are dropped: they may mean something now. */
function filledIn(given: Json, defaults: Json): Json {
  return Object.fromEntries(
    Object.entries(defaults).map(([key, value]) => [key, given[key] === undefined ? value : given[key]]),
  );
}

function eachObject(list: unknown, change: (entry: Json, index: number) => Json): unknown {
  return Array.isArray(list) ? list.map((entry, index) => (isObject(entry) ? change(entry, index) : entry)) : list;
}

function migratedScene(old: Json): Json {
  const { title, planes, layers, scales, camera, axes, step } = filledIn(old, SCENE);
  const mesh = 'mesh1';
  return {
    title,
    meshes: [{ id: mesh, ...filledIn(old, MESH) }],
    planes,
    layers: eachObject(layers, (layer) => ({ ...filledIn(layer, { ...IDENTITY, ...LAYERS.get(layer.kind) }), mesh })),
    scales: eachObject(scales, (scale, index) => ({
      ...filledIn(scale, SCALE),
      id: `scale${index + 1}`,
      fields: [{ mesh, name: scale.field }],
    })),
    cameras: [isObject(camera) ? { id: 'camera1', ...filledIn(camera, CAMERA) } : camera],
    views: [{ id: 'view1', camera: 'camera1', axes }],
    // The step's time is in the mesh's files, which a migration does not see.
    time: { step },
    page: null,
  };
}

export const FROM_VERSION_1 = {
  migrate: (file: Json): Json => (isObject(file.scene) ? { ...file, scene: migratedScene(file.scene) } : file),

  pathBefore(path: readonly PropertyKey[]): readonly PropertyKey[] {
    const [top, key, index, ...rest] = path;
    if (top !== 'scene') return path;
    if (key === 'meshes' || key === 'views') return [top, ...rest];
    if (key === 'cameras') return [top, 'camera', ...rest];
    if (key === 'time') return [top, 'step'];
    return key === 'scales' && rest[0] === 'fields' ? [top, key, index, 'field'] : path;
  },
};
