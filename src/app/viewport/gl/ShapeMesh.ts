import {
  BufferGeometry,
  CustomBlending,
  DoubleSide,
  GLSL3,
  InstancedBufferGeometry,
  Mesh,
  OneFactor,
  OneMinusSrcAlphaFactor,
  RawShaderMaterial,
  SrcAlphaFactor,
  type Texture,
} from 'three';
import type { Figure } from '../../../figure/figure.ts';
import { type Item, isOpaque } from '../../../figure/items.ts';
import { BLEND_PASSES, PROGRAMS, type Program, type ProgramName } from './programs.ts';
import { colourTexture, shapeTexture, TextureSlot } from './textures.ts';
import { type CanvasArea, uniformValues } from './uniforms.ts';

/** In the order in which they are drawn. */
const DRAW_ORDER = ['glass', 'opaque', 'translucent', 'onTop'] as const;
type DrawGroup = (typeof DRAW_ORDER)[number];

function drawGroupOf(item: Item): DrawGroup {
  if (item.onTop) return 'onTop';
  if (item.glass) return 'glass';
  return isOpaque(item) ? 'opaque' : 'translucent';
}

const NO_COLOURS: readonly string[] = [];

/** One item on the GPU, in one draw call however many labels it has. */
export class ShapeMesh extends Mesh<BufferGeometry, RawShaderMaterial> {
  drawGroup: DrawGroup = 'opaque';

  private readonly program: Program;
  private readonly textures = {
    points: new TextureSlot<Float32Array>(shapeTexture),
    cells: new TextureSlot<Uint32Array>(shapeTexture),
    groupColours: new TextureSlot(colourTexture),
    colourTable: new TextureSlot(colourTexture),
  };

  constructor(name: ProgramName) {
    const program = PROGRAMS[name];
    super(
      program.instanced ? new InstancedBufferGeometry() : new BufferGeometry(),
      new RawShaderMaterial({
        glslVersion: GLSL3,
        vertexShader: program.vertexShader,
        fragmentShader: program.fragmentShader,
        side: DoubleSide,
        // Every shape goes in the one list, which `renderOrder` alone sorts.
        transparent: true,
        blending: CustomBlending,
        blendSrcAlpha: OneFactor,
        polygonOffset: name === 'triangles',
      }),
    );
    this.program = program;
    this.frustumCulled = false;
    Object.assign(this.material.uniforms, this.textures);
    this.setBlendPass('plain');
  }

  /** `boldLevel` is the index of an isoline to stress. */
  show(item: Item, figure: Figure, canvas: CanvasArea, boldLevel = -1): void {
    const { shape } = item;
    this.textures.points.show(shape.points);
    this.textures.cells.show(shape.cells);
    this.textures.groupColours.show(figure.groupColours);
    this.textures.colourTable.show(item.scale?.colours ?? NO_COLOURS);
    this.setUniforms({ ...uniformValues(item, figure, canvas), boldLevel });

    if (this.geometry instanceof InstancedBufferGeometry) this.geometry.instanceCount = shape.count;
    this.geometry.setDrawRange(0, this.program.verticesPerCell * (this.program.instanced ? 1 : shape.count));

    this.drawGroup = drawGroupOf(item);
    this.renderOrder = DRAW_ORDER.indexOf(this.drawGroup) * 1e6 + item.rank;
    this.material.depthTest = !item.onTop;
    this.material.depthWrite = this.drawGroup === 'opaque';
    // Steep faces are pushed back a little, so that a wide line on one is not half buried in it.
    this.material.polygonOffsetFactor = 1.5 * canvas.pixelRatio;
  }

  setBlendPass(pass: keyof typeof BLEND_PASSES, blendSums: Texture | null = null): void {
    this.setUniforms({ blendPass: BLEND_PASSES[pass], blendSums });
    this.material.blendSrc = pass === 'sum' ? OneFactor : SrcAlphaFactor;
    this.material.blendDst = pass === 'sum' ? OneFactor : OneMinusSrcAlphaFactor;
  }

  override dispose(): void {
    for (const slot of Object.values(this.textures)) slot.dispose();
    this.geometry.dispose();
    this.material.dispose();
  }

  private setUniforms(values: Record<string, unknown>): void {
    const { uniforms } = this.material;
    for (const [name, value] of Object.entries(values)) {
      if (name in uniforms) uniforms[name].value = value;
      else uniforms[name] = { value };
    }
  }
}
