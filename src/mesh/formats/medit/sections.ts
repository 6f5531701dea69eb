import { type ElementType, elementLists } from '../assemble/elements.ts';
import { IdIndex } from '../assemble/ids.ts';
import { readLabelledElements, readVertices } from '../assemble/rows.ts';
import { Fault } from '../io/errors.ts';
import { BLOCK, repeat } from '../io/numbers.ts';
import { TextNumbers } from '../io/textNumbers.ts';
import { LIMITS } from '../limits.ts';
import { type ElementKeyword, meditType, parseKeyword } from './keywords.ts';
import { readOrdering, readsOrdering } from './ordering.ts';
import { readSolutions, type Solution } from './solution.ts';
import type { MeditStream } from './stream.ts';

/** What elements depend on. Sections come in any order, so it may be known only once the file has been read. */
export interface Known {
  nq: number | null;
  /** By the elements' keyword. */
  readonly orderings: Map<string, ElementType>;
}

/** Sections that hold nothing to show, and are skipped without a notice. */
const BOOKKEEPING = /^(meshversionformatted|identifier|geometry|subdomain\w*|\w+ongeometric\w+|angleofcornerbound)$/;

export class MeditContents {
  q = new Float64Array(0);
  readonly elements = elementLists();
  solutions: Solution[] = [];
  readonly skipped = new Set<string>();
  /** Set if elements were read before something that they depend on. */
  premature = false;
  private dim = 0;
  private ownNodes = false;
  private readonly seen = new Set<string>();
  private readonly stream: MeditStream;
  private readonly known: Known;

  constructor(stream: MeditStream, known: Known) {
    this.stream = stream;
    this.known = known;
  }

  async read(): Promise<this> {
    let consumed = false;
    for (let word = await this.stream.next(false); word !== null; word = await this.stream.next(consumed)) {
      const keyword = word.toLowerCase();
      if (keyword === 'end') break;
      consumed = await this.readSection(keyword);
      if (!consumed && !BOOKKEEPING.test(keyword)) this.skipped.add(word.slice(0, 40));
      this.seen.add(keyword);
    }
    if (this.ownNodes) {
      this.solutions = this.solutions.filter(({ target }) => target.on !== 'corners');
      this.skipped.add('the high-order solutions that use them');
    }
    return this;
  }

  /** Returns false for a section that is to be skipped. */
  private async readSection(keyword: string): Promise<boolean> {
    const parsed = parseKeyword(keyword);
    if (keyword === 'dimension') {
      this.dim = this.stream.numbers.int();
      if (this.dim !== 2 && this.dim !== 3) throw new Fault(`the dimension is ${this.dim}, but must be 2 or 3.`);
    } else if (keyword === 'vertices') await this.readVertices();
    else if (parsed?.suffix === 'ordering' && readsOrdering(parsed.family.cell)) {
      const elements = keyword.slice(0, -parsed.suffix.length);
      this.premature ||= this.seen.has(elements);
      this.known.orderings.set(elements, await readOrdering(this.stream, parsed));
    } else if (parsed?.suffix) {
      this.ownNodes ||= parsed.suffix === 'nodespositions';
      return false;
    } else if (parsed?.prefix || keyword === 'solatvertices') {
      this.solutions = this.solutions.concat(await readSolutions(this.stream, this.dimension(), parsed));
    } else if (parsed) await this.readElements(keyword, parsed);
    else return false;
    return true;
  }

  private dimension(): number {
    if (this.dim === 0) throw new Fault('the keyword Dimension must come before this section.');
    return this.dim;
  }

  private async readVertices(): Promise<void> {
    const { numbers, intType, realType } = this.stream;
    if (this.seen.has('vertices')) throw new Fault('the file has a second section of Vertices.');
    const dim = this.dimension();
    const layout = [...repeat(realType, dim), intType];
    const count = numbers.count('vertices', layout, intType);
    this.q = new Float64Array(3 * count);
    this.known.nq = count;
    await readVertices(numbers, { count, layout, dim }, this.q);
  }

  /** Gmsh can put high-order rows under the plain keyword. The first line hints at it, and the total must agree. */
  private async widthOf({ family, order }: ElementKeyword, count: number): Promise<number> {
    const { numbers } = this.stream;
    const declared = family.widths[order - 1];
    if (order > 1 || !(numbers instanceof TextNumbers)) return declared;
    await numbers.next();
    const row = numbers.countAhead(true);
    const total = numbers.countAhead(false);
    const fits = total === BLOCK ? row % (declared + 1) !== 0 : total === count * row;
    return fits && family.widths.includes(row - 1) ? row - 1 : declared;
  }

  private async readElements(keyword: string, parsed: ElementKeyword): Promise<void> {
    const { numbers, intType } = this.stream;
    const count = numbers.count(keyword, repeat(intType, parsed.family.widths[parsed.order - 1] + 1), intType);
    const type = this.known.orderings.get(keyword) ?? meditType(parsed.family, await this.widthOf(parsed, count));
    this.premature ||= this.known.nq === null;
    const vertices = new IdIndex(1, this.known.nq ?? LIMITS.count);
    await readLabelledElements(
      numbers,
      { count, layout: repeat(intType, type.width + 1), type },
      vertices,
      this.elements,
    );
  }
}
