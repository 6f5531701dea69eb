import { TENSOR_ORDERS } from './naming.ts';

const VECTOR_NAMES: Readonly<Record<number, string>> = { 2: 'x y', 3: 'x y z' };

/** What may follow a field's name and a dot in a formula. A scalar has no components. */
export function componentNames(field: { components: number; componentNames?: readonly string[] }): string[] {
  const { components } = field;
  if (components === 1) return [];
  if (field.componentNames?.length === components) return [...field.componentNames];
  return (
    (VECTOR_NAMES[components] ?? TENSOR_ORDERS[components]?.[0])?.split(' ') ??
    Array.from({ length: components }, (_, k) => String(k + 1))
  );
}

/** For a format that states that its tensors are in the usual order. */
export function statedNames(components: number): string[] | undefined {
  return TENSOR_ORDERS[components]?.[0].split(' ');
}
