import { Camera, HalfFloatType, type Scene, Vector2, type WebGLRenderer, WebGLRenderTarget } from 'three';
import { ShapeMesh } from './ShapeMesh.ts';

/** Draws a three scene of shape meshes, with translucent ones blended in no particular order (see paint.glsl). */
export class Painter {
  // The shaders project by their own uniforms.
  private readonly camera = new Camera();
  private readonly sums = new WebGLRenderTarget(1, 1, { type: HalfFloatType });

  constructor(private readonly renderer: WebGLRenderer) {}

  draw(scene: Scene): void {
    const meshes = scene.children.filter((child) => child instanceof ShapeMesh);
    const translucent = meshes.filter((mesh) => mesh.drawGroup === 'translucent');
    const blends = translucent.length > 0 && this.renderer.extensions.has('EXT_color_buffer_float');
    this.renderer.setClearColor(0, 0);
    if (blends) this.sumTranslucent(scene, meshes);
    for (const mesh of meshes) {
      if (blends && mesh.drawGroup === 'translucent') mesh.setBlendPass('mean', this.sums.texture);
      else mesh.setBlendPass('plain');
    }
    this.renderer.render(scene, this.camera);
  }

  dispose(): void {
    this.sums.dispose();
  }

  private sumTranslucent(scene: Scene, meshes: readonly ShapeMesh[]): void {
    const { x, y } = this.renderer.getDrawingBufferSize(new Vector2());
    this.sums.setSize(x, y);
    for (const mesh of meshes) {
      mesh.visible = mesh.drawGroup === 'translucent' || mesh.drawGroup === 'opaque';
      mesh.material.colorWrite = mesh.drawGroup === 'translucent';
      mesh.setBlendPass('sum');
    }
    this.renderer.setRenderTarget(this.sums);
    this.renderer.render(scene, this.camera);
    this.renderer.setRenderTarget(null);
    for (const mesh of meshes) {
      mesh.visible = true;
      mesh.material.colorWrite = true;
    }
  }
}
