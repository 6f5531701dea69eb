import type { Source } from '../../mesh/formats/read.ts';
import { blobOf } from '../../scene/file/bytes.ts';
import type { MeshInput } from '../../workers/protocol.ts';

export const meshFilesOf = (input: MeshInput): readonly Source[] => (input.kind === 'files' ? input.sources : []);
export const filesIn = (input: MeshInput): Source[] => [...meshFilesOf(input), ...input.attached.flat()];

export function inputBytes(input: MeshInput): number {
  return filesIn(input).reduce((sum, file) => sum + blobOf(file).size, 0);
}

export function toBase64(blob: Blob): Promise<string> {
  return new Promise((resolve, reject) => {
    const reader = new FileReader();
    reader.onload = () => resolve(String(reader.result).replace(/^.*?base64,|^data:$/, ''));
    reader.onerror = () => reject(reader.error);
    reader.readAsDataURL(blob);
  });
}

export function isReadable(blob: Blob): Promise<boolean> {
  return blob
    .slice(0, 1)
    .arrayBuffer()
    .then(
      () => true,
      () => false,
    );
}
