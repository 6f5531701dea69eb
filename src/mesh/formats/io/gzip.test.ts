import { gunzipSync, gzipSync } from 'fflate';
import { afterEach, beforeEach, expect, it, vi } from 'vitest';
import { gmsh2 } from '../testing/gmshFiles.ts';
import { concat } from '../testing/output.ts';
import { read, refusal } from '../testing/reading.ts';
import { sampleOf } from '../testing/samples.ts';

const plain = gmsh2(sampleOf(3, 10));
const cuts = [0, 5, 5, 70_000, plain.length - 1, plain.length];
const members = cuts.slice(1).map((end, i) => gzipSync(plain.subarray(cuts[i], end)));

/** Inflates as browsers do, unlike Node: one whole member, and then it refuses anything more. */
function OneMemberStream(): TransformStream<Uint8Array, Uint8Array> {
  const chunks: Uint8Array[] = [];
  return new TransformStream({
    transform: (chunk) => void chunks.push(chunk),
    async flush(controller): Promise<void> {
      const input = concat(chunks);
      const member = members.find((bytes) => bytes.every((byte, i) => byte === input[i]));
      if (member) controller.enqueue(gunzipSync(member));
      await new Promise((resolve) => setTimeout(resolve));
      if (member?.length !== input.length) throw new TypeError('Not one member.');
    },
  });
}

beforeEach(() => void vi.stubGlobal('DecompressionStream', OneMemberStream));
afterEach(() => void vi.unstubAllGlobals());

it('reads a file of several members, empty ones too', async () => {
  const [mesh, expected] = [await read({ 'a.msh.gz': concat(members) }), await read({ 'a.msh': plain })];
  expect([mesh.q.join(), mesh.cells[3].vertices.join()]).toEqual([
    expected.q.join(),
    expected.cells[3].vertices.join(),
  ]);
});

it('refuses a later member that is cut short or fails its checksum', async () => {
  const whole = concat(members);
  for (const bytes of [whole.subarray(0, -40), whole.with(-6, ~whole[whole.length - 6])]) {
    expect(await refusal(read({ 'a.msh.gz': bytes }))).toMatch(/gzip data is truncated or damaged/);
  }
});
