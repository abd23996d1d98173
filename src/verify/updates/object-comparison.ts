import { sameBytes } from '../../signature/bytes.ts';
import type { Revision } from '../pdf/revision.ts';
import { Ref, Stream, type Dict, type Value } from '../pdf/syntax.ts';

const BYTES_PER_STEP = 256;

/** Writers put a plain dictionary in line or apart as they please. Viewers mind where anything else is. */
const mayMove = (value: Value): boolean => value instanceof Map && !value.has('Type') && !value.has('Parent');

/** Compares what a viewer reaches from a value in one revision with what it reaches in the next. */
export class Comparison {
  private readonly before: Revision;
  private readonly after: Revision;
  private readonly settled = new Map<Value, Set<Value>>();

  constructor(before: Revision, after: Revision) {
    this.before = before;
    this.after = after;
  }

  /** From now on the two count as equal wherever they are met: the caller judges their differences. */
  settle(old: Value, now: Value): boolean {
    const partners = this.settled.get(old) ?? new Set();
    this.settled.set(old, partners);
    return partners.size < partners.add(now).size;
  }

  /** Whether two dictionaries agree on every key but `free`. */
  sameEntries(old: Dict, now: Dict, free: string[] = []): boolean {
    return this.drain(pairsOf(old, now, free));
  }

  same(old: Value | undefined, now: Value | undefined): boolean {
    return this.drain([[old, now]]);
  }

  /** A work list rather than recursion, since a chain of objects can be of any length. */
  private drain(pending: Pair[]): boolean {
    for (let pair = pending.pop(); pair; pair = pending.pop()) {
      this.before.budget.spend();
      const [oldRef, nowRef] = pair;
      // Two pages may look alike; what points at one must not come to point at the other.
      if (oldRef instanceof Ref && nowRef instanceof Ref && oldRef.number !== nowRef.number) return false;
      if ((oldRef === undefined) !== (nowRef === undefined)) return false;
      const old = this.before.get(oldRef);
      if (oldRef instanceof Ref !== nowRef instanceof Ref && !mayMove(old)) return false;
      const inner = this.open(old, this.after.get(nowRef));
      if (!inner) return false;
      for (const each of inner) pending.push(each);
    }
    return true;
  }

  /** What is left to compare inside two values, or undefined if they differ already. */
  private open(old: Value, now: Value): Pair[] | undefined {
    if (old === null || typeof old !== 'object') return old === now ? [] : undefined;
    if (!this.settle(old, now)) return [];
    if (old instanceof Map && now instanceof Map) return pairsOf(old, now, []);
    if (Array.isArray(old) && Array.isArray(now) && old.length === now.length) {
      return old.map((item, index) => [item, now[index]]);
    }
    if (old instanceof Stream && now instanceof Stream && this.sameData(old.data, now.data)) {
      return pairsOf(old.dict, now.dict, []);
    }
    return old instanceof Uint8Array && now instanceof Uint8Array && this.sameData(old, now) ? [] : undefined;
  }

  private sameData(old: Uint8Array, now: Uint8Array): boolean {
    if (old.buffer === now.buffer && old.byteOffset === now.byteOffset) return old.length === now.length;
    this.before.budget.spend(old.length / BYTES_PER_STEP);
    return sameBytes(old, now);
  }
}

type Pair = [old: Value | undefined, now: Value | undefined];

const pairsOf = (old: Dict, now: Dict, free: string[]): Pair[] =>
  [...new Set([...old.keys(), ...now.keys()])]
    .filter((key) => !free.includes(key))
    .map((key) => [old.get(key), now.get(key)]);
