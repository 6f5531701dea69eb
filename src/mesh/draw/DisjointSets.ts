/** The numbers from zero up, in sets that can be merged. */
export class DisjointSets {
  private readonly parent: Int32Array;

  constructor(count: number) {
    this.parent = new Int32Array(count).fill(-1);
  }

  /** The member that stands for a set. */
  rootOf(member: number): number {
    const { parent } = this;
    let root = member;
    while (parent[root] >= 0) root = parent[root];
    if (root !== member) parent[member] = root;
    return root;
  }

  sizeOf(member: number): number {
    return -this.parent[this.rootOf(member)];
  }

  merge(first: number, second: number): void {
    const { parent } = this;
    const a = this.rootOf(first);
    const b = this.rootOf(second);
    if (a === b) return;
    // A root holds its set's size, negated.
    const larger = parent[a] <= parent[b] ? a : b;
    const smaller = a + b - larger;
    parent[larger] += parent[smaller];
    parent[smaller] = larger;
  }
}
