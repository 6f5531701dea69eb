import type { Vec3 } from '../mesh/model/mesh.ts';
import { subtract } from '../mesh/model/vec3.ts';
import type { Summary } from '../workers/protocol.ts';

/** A mesh this many times longer than it is wide or thick is hard to see. */
const THIN = 40;
/** A thin side is stretched to about this share of the longest. */
const STRETCHED_SHARE = 0.35;

/** How many times longer a mesh is than its thinnest side, and the stretch that would show it. Null if it needs none. */
export function suggestedStretch({ bounds, d, dim, lift }: Summary): { ratio: number; stretch: Vec3 } | null {
  const sides = subtract(bounds.max, bounds.min).map((side, axis) => (axis < dim && axis !== lift?.axis ? side : 0));
  const longest = Math.max(...sides);
  // A nearly flat surface in space can be seen well, so only the sides that the mesh needs for its own dimension count.
  const ratio = longest / sides.toSorted((a, b) => b - a)[d - 1];
  if (!(ratio >= THIN && ratio < 1e11)) return null;
  const factor = (side: number): number =>
    side * ratio >= 0.999 * longest && side * THIN <= longest * 4
      ? Number(((STRETCHED_SHARE * longest) / side).toPrecision(1))
      : 1;
  return { ratio, stretch: sides.map(factor) as Vec3 };
}
