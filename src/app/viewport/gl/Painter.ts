import { Camera, HalfFloatType, type Scene, Vector2, type WebGLRenderer, WebGLRenderTarget } from 'three';
import type { Figure } from '../../../figure/figure.ts';
import { hasContactShade } from '../../../figure/light.ts';
import { ContactMap } from './ContactMap.ts';
import { ShapeMesh } from './ShapeMesh.ts';

function meshesOf(scene: Scene): ShapeMesh[] {
  return scene.children.filter((child) => child instanceof ShapeMesh);
}

/** Draws a three scene of shape meshes, with translucent ones blended in no particular order (see paint.glsl). */
export class Painter {
  // The shaders project by their own uniforms.
  private readonly camera = new Camera();
  private readonly sums = new WebGLRenderTarget(1, 1, { type: HalfFloatType });
  private readonly contacts: ContactMap;

  constructor(private readonly renderer: WebGLRenderer) {
    this.contacts = new ContactMap(renderer);
  }

  /** Gives the meshes, which show this figure, its contact shade for all the draws that follow. Null takes it away. */
  shadeContacts(scene: Scene, figure: Figure | null): void {
    const meshes = meshesOf(scene);
    const isShaded = figure !== null && hasContactShade(figure);
    if (isShaded) this.contacts.update(scene, meshes, figure);
    for (const mesh of meshes) mesh.setContactMap(isShaded ? this.contacts.texture : null);
  }

  draw(scene: Scene): void {
    const meshes = meshesOf(scene);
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
    this.contacts.dispose();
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
