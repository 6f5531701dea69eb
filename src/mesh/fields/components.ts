const USUAL_NAMES: Readonly<Record<number, string>> = {
  2: 'x y',
  3: 'x y z',
  4: 'xx xy yx yy',
  6: 'xx yy zz xy yz xz',
  9: 'xx xy xz yx yy yz zx zy zz',
};

/** What may follow a field's name and a dot in a formula. A scalar has no components. */
export function componentNames(field: { components: number; componentNames?: readonly string[] }): string[] {
  const { components } = field;
  if (components === 1) return [];
  if (field.componentNames?.length === components) return [...field.componentNames];
  return USUAL_NAMES[components]?.split(' ') ?? Array.from({ length: components }, (_, k) => String(k + 1));
}
