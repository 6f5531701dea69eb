import type { Span } from './error.ts';
import type { Token } from './tokens.ts';

export interface NameNode extends Span {
  readonly kind: 'name';
  readonly name: string;
  readonly quoted: boolean;
}

/** A function's call or a vector's indexing: only the scope can tell which. */
export interface CallNode extends Span {
  readonly kind: 'call';
  readonly target: Node;
  readonly args: readonly Node[];
}

/** Operators of one precedence, applied from the left. Kept flat, so that a long sum is not a deep tree. */
export interface ChainNode extends Span {
  readonly kind: 'chain';
  readonly operands: readonly Node[];
  readonly operators: readonly Token[];
}

/** Matlab's `@(x, y) body`. */
export interface HandleNode extends Span {
  readonly kind: 'handle';
  readonly parameters: readonly string[];
  readonly body: Node;
}

export type Node =
  | NameNode
  | CallNode
  | ChainNode
  | HandleNode
  | (Span & { readonly kind: 'number'; readonly value: number })
  | (Span & { readonly kind: 'colon' })
  | (Span & { readonly kind: 'unary'; readonly operator: string; readonly operand: Node })
  | (Span & { readonly kind: 'component'; readonly target: Node; readonly component: Token })
  | (Span & { readonly kind: 'transpose'; readonly operand: Node })
  | (Span & { readonly kind: 'matrix'; readonly rows: readonly (readonly Node[])[] });

export function childrenOf(node: Node): readonly Node[] {
  switch (node.kind) {
    case 'call':
      return [node.target, ...node.args];
    case 'chain':
      return node.operands;
    case 'handle':
      return [node.body];
    case 'unary':
    case 'transpose':
      return [node.operand];
    case 'component':
      return [node.target];
    case 'matrix':
      return node.rows.flat();
    default:
      return [];
  }
}

/** Parameters are the coordinates in order, but beside `x`, `t` is the time: `@(x, y, t)` has it, `@(r, t)` has not. */
export function coordinateParameters(parameters: readonly string[]): readonly string[] {
  return parameters.includes('x') || parameters.includes('x1') ? parameters.filter((name) => name !== 't') : parameters;
}
