import { DataTexture, FloatType, RGBAFormat, RGBAIntegerFormat, UnsignedIntType } from 'three';
import { TEXTURE_WIDTH } from '../../../mesh/draw/shape.ts';

function uploaded(texture: DataTexture): DataTexture {
  texture.needsUpdate = true;
  return texture;
}

/** One of a shape's arrays, as it is. */
export function shapeTexture(data: Float32Array | Uint32Array): DataTexture {
  const rows = data.length / (4 * TEXTURE_WIDTH);
  if (data instanceof Float32Array) return uploaded(new DataTexture(data, TEXTURE_WIDTH, rows, RGBAFormat, FloatType));
  return uploaded(new DataTexture(data, TEXTURE_WIDTH, rows, RGBAIntegerFormat, UnsignedIntType));
}

/** The red, green and blue bytes of `#rrggbb`. Colours pass through unconverted, so the picture matches its keys. */
export function bytesOf(colour: string): [number, number, number] {
  const packed = Number.parseInt(colour.slice(1), 16);
  return [packed >> 16, (packed >> 8) & 255, packed & 255];
}

export function colourTexture(colours: readonly string[]): DataTexture {
  const width = Math.max(1, Math.min(TEXTURE_WIDTH, colours.length));
  const rows = Math.max(1, Math.ceil(colours.length / width));
  const data = new Uint8Array(4 * width * rows);
  for (const [index, colour] of colours.entries()) data.set(bytesOf(colour), 4 * index);
  return uploaded(new DataTexture(data, width, rows));
}

/** Holds the texture made from the latest source, and frees the one before. */
export class TextureSlot<Source> {
  value: DataTexture | null = null;
  private source: Source | undefined;

  constructor(private readonly make: (source: Source) => DataTexture) {}

  show(source: Source): void {
    if (source === this.source) return;
    this.dispose();
    this.source = source;
    this.value = this.make(source);
  }

  dispose(): void {
    this.value?.dispose();
    this.value = null;
    this.source = undefined;
  }
}
