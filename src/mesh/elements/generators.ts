import { type Form, formAt, type ReferenceCell, SAME_XI, SQUARE_PYRAMID, type Xi } from './referenceCell.ts';

// The spaces of functions that elements interpolate with, each as a list of functions that span it.

/** Writes each function's value at the point `xi[at…]`, and, if asked, its derivatives: one row per reference axis. */
export type Functions = (xi: ArrayLike<number>, at: number, values: Float64Array, slopes: Float64Array | null) => void;

/** A product of powers of linear functions. */
type Product = readonly (readonly [form: Form, power: number])[];

/** Keeps a pyramid's quotients finite at its apex, where they take their limit along the axis. */
const LEAST_DIVISOR = 1e-100;

function functionsOf(products: readonly Product[], d: number): Functions {
  const size = products.length;
  const forms = [...new Set(products.flatMap((product) => product.map(([form]) => form)))];
  const formOf = products.map((product) => Uint16Array.from(product, ([form]) => forms.indexOf(form)));
  const powersOf = products.map((product) => Int8Array.from(product, ([, power]) => power));
  const gradients = Float64Array.from(forms.flatMap((form) => form.slice(1)));
  const bases = new Float64Array(forms.length);
  return (xi, at, values, slopes) => {
    for (let f = 0; f < forms.length; f++) bases[f] = formAt(forms[f], xi, at);
    slopes?.fill(0, 0, d * size);
    for (let index = 0; index < size; index++) {
      let value = 1;
      for (let k = 0; k < formOf[index].length; k++) {
        const f = formOf[index][k];
        const power = powersOf[index][k];
        const base = bases[f] || (power < 0 ? LEAST_DIVISOR : 0);
        const factor = power === 1 ? base : base ** power;
        const rise = power === 1 || value === 0 ? value : value * power * base ** (power - 1);
        for (let axis = 0; slopes && axis < d; axis++) {
          const place = axis * size + index;
          slopes[place] = slopes[place] * factor + rise * gradients[f * d + axis];
        }
        value *= factor;
      }
      values[index] = value;
    }
  };
}

/** Per form, the number of equal steps that the nodes take across the cell. */
export function stepsAcross({ forms }: ReferenceCell, nodes: readonly Xi[]): number[] {
  // Only nodes on edges count: a bubble's node lies between the steps.
  const zerosAt = (node: Xi): number => forms.filter((form) => formAt(form, node) < SAME_XI).length;
  const onEdges = nodes.filter((node) => zerosAt(node) >= node.length - 1);
  return forms.map((form) =>
    Math.round(1 / Math.min(...onEdges.map((node) => formAt(form, node)).filter((value) => value > SAME_XI), 1)),
  );
}

/** The shape functions of a full grid of equally spaced nodes, by Silvester's product formula. */
export function lagrangeFunctions(cell: ReferenceCell, nodes: readonly Xi[]): Functions {
  const { forms, d } = cell;
  const steps = stepsAcross(cell, nodes);
  const row = Math.max(...steps) + 1;
  const places = Uint16Array.from(
    nodes.flatMap((node) => forms.map((form, f) => f * row + Math.round(steps[f] * formAt(form, node)))),
  );
  const [factors, rises] = [0, 1].map(() => new Float64Array(forms.length * row));
  const gradients = Float64Array.from(forms.flatMap((form) => form.slice(1)));
  const size = nodes.length;
  const count = forms.length;
  return (xi, at, values, slopes) => {
    for (let f = 0; f < count; f++) {
      const scaled = steps[f] * formAt(forms[f], xi, at);
      factors[f * row] = 1;
      for (let m = 1, k = f * row + 1; m <= steps[f]; m++, k++) {
        rises[k] = (rises[k - 1] * (scaled - m + 1) + factors[k - 1] * steps[f]) / m;
        factors[k] = (factors[k - 1] * (scaled - m + 1)) / m;
      }
    }
    for (let node = 0, k = 0; node < size; node++) {
      let value = 1;
      for (let f = 0; f < count; f++) value *= factors[places[k++]];
      values[node] = value;
    }
    for (let axis = 0, to = 0; slopes && axis < d; axis++) {
      for (let node = 0, k = 0; node < size; node++) {
        let value = 1;
        let slope = 0;
        for (let f = 0; f < count; f++) {
          const place = places[k++];
          slope = slope * factors[place] + value * rises[place] * gradients[f * d + axis];
          value *= factors[place];
        }
        slopes[to++] = slope;
      }
    }
  };
}

/**
 * For nodes that do not fill a grid, as in serendipity elements and those with a bubble. Each node brings a function
 * that vanishes on the sides that the node is not on; further nodes on one edge bring higher degrees along it.
 */
export function hierarchicalFunctions({ forms, factors, d }: ReferenceCell, nodes: readonly Xi[]): Functions {
  const factorOf = factors.flatMap((size, index) => new Array<number>(size + 1).fill(index));
  const seen = new Map<string, number>();
  const products = nodes.map((node): Product => {
    const present = [...forms.keys()].filter((f) => formAt(forms[f], node) > SAME_XI);
    const rank = seen.get(String(present)) ?? 0;
    seen.set(String(present), rank + 1);
    const bubble = present.map((f) => [forms[f], 1] as const);
    if (rank === 0) return bubble;
    const end = present.findIndex((f, i) => factorOf[f] === factorOf[present[i - 1]]);
    return [...bubble, [forms[present[end]].map((entry, k) => entry - forms[present[end - 1]][k]), rank]];
  });
  return functionsOf(products, d);
}

/** A pyramid needs quotients to match both its triangular and its square neighbours (the space of Bergot et al.). */
export function pyramidFunctions(order: number, size: number): Functions {
  const products: Product[] = [];
  for (let i = 0; i <= order; i++) {
    for (let j = 0; j <= order; j++) {
      for (let k = 0; k <= order - Math.max(i, j); k++) {
        const product: Product = [
          [[0, 1, 0, 0], i],
          [[0, 0, 1, 0], j],
          [[0, 0, 0, 1], k],
          [[1, 0, 0, -1], -Math.min(i, j)],
        ];
        products.push(product.filter(([, power]) => power !== 0));
      }
    }
  }
  // The last function goes with the middle of the base, which the 13-node pyramid lacks.
  return functionsOf(products.slice(0, size), SQUARE_PYRAMID.d);
}
