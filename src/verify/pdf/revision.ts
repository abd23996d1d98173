import { Rejection } from '../problems.ts';
import { inflate, undoPrediction, type Cap } from './filters.ts';
import { Malformed, Ref, Scanner, Stream, type Budget, type Dict, type Value } from './syntax.ts';
import { lastXref, readRows, readTable, type Place, type Section } from './xref.ts';

const MAX_SECTIONS = 64;
const MAX_NESTING = 16;
/** For cross-reference streams, object streams and pages. */
const STRUCTURE: Cap = { bytes: 16 * 1024 * 1024, problem: 'too-complex' };
const BYTES_PER_STEP = 32;

type Packed = { data: Uint8Array; members: [number: number, offset: number][] };

/** A PDF as a viewer sees it from one cross-reference section: objects are read only when asked for. */
export class Revision {
  readonly bytes: Uint8Array;
  readonly budget: Budget;
  /** The newest first. */
  readonly sections: Section[] = [];
  /** Some reference has led to a freed object, or to another generation. It was read as null. */
  metStaleReference = false;
  private readonly objects = new Map<number, Value>();
  private readonly containers = new Map<number, Packed>();
  private nesting = 0;

  constructor(bytes: Uint8Array, budget: Budget, start: number | undefined = lastXref(bytes)?.offset) {
    this.bytes = bytes;
    this.budget = budget;
    for (let offset: Value | undefined = start; offset !== undefined || this.sections.length === 0;) {
      if (typeof offset !== 'number' || this.sections.some((section) => section.offset === offset)) {
        throw new Malformed('broken chain of cross-reference sections');
      }
      if (this.sections.push(this.readSection(offset)) > MAX_SECTIONS) throw new Rejection('too-complex');
      offset = this.sections.at(-1)!.trailer.get('Prev');
    }
    // Whatever a section's own stream looked up, it did so before the chain was whole.
    this.objects.clear();
  }

  get trailer(): Dict {
    return this.sections[0]!.trailer;
  }

  get catalog(): Dict {
    const catalog = this.dict(this.trailer, 'Root');
    if (!catalog) throw new Malformed('no catalog');
    return catalog;
  }

  placeOf(number: number): Place {
    return this.sections.find(({ places }) => places.has(number))?.places.get(number) ?? null;
  }

  /** Follows references, and then `keys` through dictionaries. Anything missing is null. */
  get(value: Value | undefined, ...keys: string[]): Value {
    let found = value instanceof Ref ? this.load(value) : (value ?? null);
    for (const key of keys) {
      const dict = found instanceof Stream ? found.dict : found;
      found = dict instanceof Map ? this.get(dict.get(key)) : null;
    }
    return found;
  }

  dict(value: Value | undefined, ...keys: string[]): Dict | undefined {
    const found = this.get(value, ...keys);
    return found instanceof Map ? found : undefined;
  }

  /** The items of an array, with their references left as they are. */
  list(value: Value | undefined, ...keys: string[]): Value[] {
    const found = this.get(value, ...keys);
    if (found !== null && !Array.isArray(found)) throw new Malformed(`${keys.join('/')} is not an array`);
    this.budget.spend(found?.length ?? 0);
    return found ?? [];
  }

  /** The nodes of a tree of pages, fields or names, each once, in order. */
  tree(roots: Value[]): Dict[] {
    const nodes = new Set<Dict>();
    for (const stack = roots.toReversed(); stack.length > 0;) {
      const node = this.dict(stack.pop());
      if (!node || nodes.has(node)) continue;
      nodes.add(node);
      for (const kid of this.list(node, 'Kids').toReversed()) stack.push(kid);
    }
    return [...nodes];
  }

  /** An entry of a page or a field, or of its nearest ancestor that has it. */
  inherited(node: Dict | undefined, key: string): Value {
    for (let depth = 0; node && depth < MAX_NESTING; depth++, node = this.dict(node, 'Parent')) {
      if (node.has(key)) return this.get(node, key);
    }
    return null;
  }

  pages(): Dict[] {
    return this.tree([this.get(this.catalog, 'Pages')]).filter((node) => !node.has('Kids'));
  }

  decode(stream: Value, cap?: Cap): Uint8Array {
    if (!(stream instanceof Stream)) throw new Malformed('not a stream');
    const [filter, ...others] = [this.get(stream, 'Filter') ?? []].flat();
    if (filter === undefined) return stream.data;
    if (filter !== '/FlateDecode' || others.length > 0) throw new Malformed('unknown filter');
    const data = inflate(stream.data, cap ?? STRUCTURE);
    const [parameters] = [this.get(stream, 'DecodeParms')].flat();
    const predicted = Number(this.get(parameters, 'Predictor')) >= 10;
    if (!cap || predicted) this.budget.spend((stream.data.length + data.length) / BYTES_PER_STEP);
    return predicted ? undoPrediction(data, Number(this.get(parameters, 'Columns') ?? 1)) : data;
  }

  private scan(offset: number, bytes = this.bytes): Scanner {
    if (!Number.isInteger(offset) || offset < 0) throw new Malformed('bad offset');
    return new Scanner(bytes, offset, this.budget);
  }

  private readSection(offset: number): Section {
    const scanner = this.scan(offset);
    if (scanner.take('xref')) return { offset, ...readTable(scanner, this.budget) };
    const stream = this.readObject(offset);
    if (!(stream instanceof Stream) || stream.dict.get('Type') !== '/XRef') throw new Malformed('no xref');
    return { offset, trailer: stream.dict, ...readRows(stream.dict, this.decode(stream), this.budget) };
  }

  private readObject(offset: number, ref?: Ref): Value {
    const scanner = this.scan(offset);
    const [number, generation] = [scanner.integer(), scanner.integer()];
    scanner.expect('obj');
    if (ref && (ref.number !== number || ref.generation !== generation)) {
      throw new Malformed(`object ${ref.number} is not where the xref says`);
    }
    const value = scanner.value();
    if (!(value instanceof Map) || !scanner.take('stream')) return value;
    for (const lineEnd of [0x0d, 0x0a]) if (this.bytes[scanner.at] === lineEnd) scanner.at++;
    const length = this.get(value, 'Length');
    if (typeof length !== 'number' || length < 0) throw new Malformed('stream with no length');
    this.scan(scanner.at + length).expect('endstream');
    return new Stream(value, this.bytes.subarray(scanner.at, scanner.at + length));
  }

  private unpack(container: number): Packed {
    const stream = this.get(new Ref(container, 0));
    const data = this.decode(stream);
    const [count, first] = [Number(this.get(stream, 'N')), Number(this.get(stream, 'First'))];
    const scanner = this.scan(0, data);
    const members: Packed['members'] = [];
    while (members.length < count) {
      this.budget.spend(2);
      members.push([scanner.integer(), first + scanner.integer()]);
    }
    this.containers.set(container, { data, members });
    return { data, members };
  }

  private readPacked(number: number, { container, index }: { container: number; index: number }): Value {
    const { data, members } = this.containers.get(container) ?? this.unpack(container);
    const member = members[index];
    if (member?.[0] !== number) throw new Malformed(`object ${number} is not where the xref says`);
    return this.scan(member[1], data).value();
  }

  private load(ref: Ref): Value {
    const place = this.placeOf(ref.number);
    if (!place || ref.generation !== ('offset' in place ? place.generation : 0)) {
      this.metStaleReference = true;
      return null;
    }
    if (!this.objects.has(ref.number)) {
      try {
        if (++this.nesting > MAX_NESTING) throw new Malformed('objects that need each other');
        const value =
          'offset' in place ? this.readObject(place.offset, ref) : this.readPacked(ref.number, place);
        if (value instanceof Ref) throw new Malformed('a reference to a reference');
        this.objects.set(ref.number, value);
      } finally {
        this.nesting--;
      }
    }
    return this.objects.get(ref.number)!;
  }
}

/** What `read` gives, or undefined where the file is malformed. */
export function attempt<T>(read: () => T): T | undefined {
  try {
    return read();
  } catch (error) {
    if (error instanceof Malformed) return undefined;
    throw error;
  }
}
