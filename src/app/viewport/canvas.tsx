import { createRoot } from '@react-three/fiber';
import { Camera, Scene, setConsoleFunction, WebGLRenderer } from 'three';
import { StudioContext } from '../studio/hooks.ts';
import type { Studio } from '../studio/studio.ts';
import { ShapeMesh } from './gl/ShapeMesh.ts';
import { colourTexture } from './gl/textures.ts';
import { Items } from './Items.tsx';

function silenceClockWarning(): void {
  // R3F makes a three Clock, whose deprecation is nothing that a user can act on.
  setConsoleFunction((level, message, ...details) => {
    if (!message.includes('Clock')) console[level](message, ...details);
  });
}

export interface DrawingCanvas {
  readonly element: HTMLCanvasElement;
  /** Draws the open scene, until the function that it returns is called. */
  show(): () => void;
  dispose(): void;
}

const COMPILING_MS = 300;

const pause = (milliseconds = 0): Promise<void> => new Promise((resume) => setTimeout(resume, milliseconds));

/** Holding a material of each common program also spares compiling it again when its last layer has gone. */
async function compilePrograms(renderer: WebGLRenderer): Promise<void> {
  const withContacts = new ShapeMesh('triangles').setContactProgram(true);
  const scene = new Scene().add(new ShapeMesh('triangles'), withContacts, new ShapeMesh('segments'));
  // The first texture makes three ask the driver for extensions.
  const texture = colourTexture([]);
  renderer.initTexture(texture);
  texture.dispose();
  renderer.compile(scene, new Camera());
  renderer.getContext().flush();
  await pause(COMPILING_MS);
  // The meshes are empty, but drawing them makes three wait for the driver now, and not before the first picture.
  if (!renderer.domElement.isConnected) renderer.render(scene, new Camera());
}

/**
 * A canvas with its R3F root, or null without WebGL 2. It is made apart from the page's tree so that it can be ready
 * before a mesh is; and R3F's own Canvas would pull all of three into the download.
 */
export async function createCanvas(studio: Studio): Promise<DrawingCanvas | null> {
  silenceClockWarning();
  const element = document.createElement('canvas');
  const context = element.getContext('webgl2', { alpha: true, antialias: true, powerPreference: 'high-performance' });
  if (!context) return null;
  // Flat varyings are the same at all corners; taking the first spares Metal and Direct3D a rewrite of every draw.
  const provoking = context.getExtension('WEBGL_provoking_vertex');
  provoking?.provokingVertexWEBGL(provoking.FIRST_VERTEX_CONVENTION_WEBGL);
  await pause();
  const gl = new WebGLRenderer({ canvas: element, context });
  const root = createRoot(element);
  const configure = (): Promise<unknown> =>
    root.configure({ gl, frameloop: 'demand', dpr: [1, 3], size: { ...studio.figure.state, left: 0, top: 0 } });
  await configure();
  await pause();
  void compilePrograms(gl);

  return {
    element,
    show() {
      const stopFollowing = studio.figure.subscribe(configure);
      // The first frame is drawn from a timer. An animation frame would come later, after the rest of the window has painted.
      const firstFrame = setTimeout(async () => {
        await configure();
        root
          .render(
            <StudioContext value={studio}>
              <Items />
            </StudioContext>,
          )
          .getState()
          .advance(performance.now());
      });
      return () => {
        clearTimeout(firstFrame);
        stopFollowing();
        root.render(null);
      };
    },
    dispose() {
      root.unmount();
      gl.dispose();
    },
  };
}
