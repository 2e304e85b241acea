import type { AnyNode, CallExpression, Function as FunctionNode, Node } from 'acorn';
import type { Memory } from './values/memory';
import type { Closure, Elements, Extent, Scope, Shape } from './values/types';

export type WriteMethod = 'appendRow' | 'setValue' | 'setValues';

/** One time that a path through the script reaches a write. */
export interface Write {
  call: CallExpression;
  method: WriteMethod;
  /** The size of the range, where every range that it may be has the same. */
  extent: Extent;
  argument: Shape;
}

/** Follows a script with shapes in place of values. Its parts reach each other through this interface. */
export interface Machine {
  readonly memory: Memory;
  /** The functions being followed, outermost first. */
  readonly stack: FunctionNode[];
  readonly followed: Set<FunctionNode>;
  /** Every function made so far, so that those which nothing calls are checked too. */
  readonly closures: Closure[];
  /** Lists and objects that some path turned into text, or told apart from text. */
  readonly handled: WeakSet<object>;
  /** Lists whose elements a loop replaced in place. */
  readonly reworked: WeakSet<object>;
  /** Expressions that went into a list and were taken out again. */
  readonly readElements: WeakSet<Node>;
  /** Expressions that were made text while they held something other than an object. */
  readonly joinedAsPlain: WeakSet<Node>;
  /** Functions that were seen to call themselves. */
  readonly recursive: WeakSet<FunctionNode>;
  /** What each function last gave, which stands in for it once work runs short. */
  readonly results: Map<FunctionNode, Shape>;
  /** What a page can call through `google.script.run`. */
  serverGlobals?: Scope;
  /** How many times the enclosing loops repeat the present code. */
  repeats: number;
  /** In a loop whose few passes stand for any number, where a counter has no one value. */
  isSummarising: boolean;
  /** The clock at the start of the innermost such loop, or 0. */
  summaryStart: number;
  /** Trying a condition on a supposed value, so no write is real. */
  isProbing: boolean;
  /** False when looking behind settings such as `DEBUG = false`. */
  trustsSettings: boolean;
  /** Past its share of work, it follows each function, and takes each loop, only once. */
  isStrained(): boolean;
  textOf(node: Node): string;
  evaluate(node: AnyNode, scope: Scope): Shape;
  execute(node: AnyNode, scope: Scope): void;
  call(callee: Shape, args: Elements, self?: Shape): Shape;
  noteWrite(write: Write): void;
}

/** Looks a name from the script up in one of our tables, where `constructor` must find nothing. */
export const entryOf = <T>(table: Record<string, T>, name: string): T | undefined =>
  Object.hasOwn(table, name) ? table[name] : undefined;

export const wordSet = (words: string): Set<string> => new Set(words.trim().split(/\s+/));
