export interface GalleryScene {
  /** Its document is `samples/gallery/<id>.simesh`. */
  readonly id: string;
  readonly title: string;
  /** The listings of the fc-simesh guide whose figure it shows. */
  readonly listings?: readonly number[];
}

interface GallerySection {
  readonly title: string;
  readonly scenes: readonly GalleryScene[];
}

export const GALLERY: readonly GallerySection[] = [
  {
    title: 'Meshes and labels',
    scenes: [
      { id: 'boundary-labels', title: 'Labelled boundaries', listings: [1] },
      { id: 'chosen-domains', title: 'Chosen domains, the rest dotted', listings: [16] },
      { id: 'translucent-volumes', title: 'Two translucent volumes', listings: [2] },
      { id: 'surface-parts', title: 'A surface and its curves', listings: [3] },
      { id: 'labelled-points', title: 'Labelled points on a wireframe', listings: [19] },
      { id: 'inner-faces', title: 'Inner faces and outlines', listings: [17] },
      { id: 'cut-cells', title: 'Whole cells cut by two planes', listings: [18] },
      { id: 'smooth-clip', title: 'A smooth clip with its cap' },
      { id: 'exploded-ball', title: 'Exploded view of eight parts' },
    ],
  },
  {
    title: 'Fields and isolines in 1D and 2D',
    scenes: [
      { id: 'graph', title: 'A graph on a 1D mesh' },
      { id: 'level-swatches', title: 'Isolines with a swatch per level', listings: [4] },
      { id: 'zero-isolines', title: 'White zero isolines on a field', listings: [5] },
      { id: 'written-levels', title: 'Chosen levels, with their values', listings: [23] },
      { id: 'raised-isolines', title: 'A raised field and its isolines', listings: [6] },
      { id: 'raised-domains', title: 'A raised field, meshed in places', listings: [20] },
    ],
  },
  {
    title: 'Fields and isolines in 3D',
    scenes: [
      { id: 'boundary-field', title: 'A field on the boundary', listings: [7] },
      { id: 'caged-channels', title: 'A field on channels in a wireframe', listings: [8] },
      { id: 'translucent-wall', title: 'A field behind a translucent wall', listings: [21] },
      { id: 'volume-isolines', title: 'Isolines on the faces of a volume', listings: [24] },
      { id: 'coloured-wireframe', title: 'A field on curves and edges', listings: [22] },
      { id: 'surface-isolines', title: 'Isolines on solid and clear panels', listings: [25] },
      { id: 'chessboard-sphere', title: 'Isolines on alternate octants', listings: [11] },
    ],
  },
  {
    title: 'Slices',
    scenes: [
      { id: 'sliced-cells', title: 'The cells that two planes cut', listings: [26] },
      { id: 'parallel-slices', title: 'Parallel slices with isolines', listings: [27, 28] },
      { id: 'oblique-slice', title: 'An oblique slice between two lids', listings: [9] },
      { id: 'five-slices', title: 'Five slices of a mapped ball', listings: [10] },
    ],
  },
  {
    title: 'Vector fields',
    scenes: [
      { id: 'arrows-and-isolines', title: 'Arrows over isolines', listings: [13] },
      { id: 'coloured-arrows', title: 'Arrows coloured by a scalar', listings: [29] },
      { id: 'volume-arrows', title: 'Arrows in a volume', listings: [14, 30] },
      { id: 'sphere-normals', title: 'Normals on alternate octants', listings: [15] },
      { id: 'surface-arrows', title: 'Arrows on a surface', listings: [31] },
      { id: 'gradient', title: 'The gradient of a scalar' },
      { id: 'streamlines-2d', title: 'Streamlines around a core' },
      { id: 'streamlines-3d', title: 'Streamlines in a volume' },
      { id: 'streamlines-slice', title: 'Streamlines in the plane of a slice' },
    ],
  },
  {
    title: 'Mappings and hypercubes',
    scenes: [
      { id: 'mapped-sphere', title: 'A sphere mapped by formulas', listings: [12] },
      { id: 'moebius-band', title: 'A rectangle mapped to a Möbius band' },
      { id: 'hypercube-4d', title: 'A section of a 4D hypercube' },
      { id: 'warped-beam', title: 'A beam warped by its displacement' },
    ],
  },
  {
    title: 'Measuring',
    scenes: [
      { id: 'probes', title: 'Pinned probes' },
      { id: 'line-plot', title: 'A plot over a line, with gaps' },
      { id: 'isosurface', title: 'A gyroid as an isosurface' },
      { id: 'time-steps', title: 'Time steps of a membrane' },
      { id: 'integrals', title: 'Integrals and extremes on a slice' },
      { id: 'mesh-check', title: 'A check of a faulty mesh' },
    ],
  },
];

export const GALLERY_SCENES: readonly GalleryScene[] = GALLERY.flatMap((section) => section.scenes);
