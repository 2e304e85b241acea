import type { AnyNode, Function as FunctionNode, Node } from 'acorn';
import { callShape } from './calls';
import { executeStatement } from './control/statements';
import { evaluateExpression } from './expressions';
import type { Machine, Write } from './machine';
import { Memory } from './values/memory';
import { UNKNOWN } from './values/shape';
import type { Closure, Elements, Scope, Shape } from './values/types';

/** Work is counted in steps and not timed, so that a script gets the same answer on every machine. */
const STEPS_BEFORE_STRAIN = 300_000;
const STEPS_BEFORE_GIVING_UP = 3_000_000;
const STEPS_IN_ALL = 20_000_000;

class OutOfSteps extends Error {}

export class Interpreter implements Machine {
  readonly memory = new Memory();
  readonly stack: FunctionNode[] = [];
  readonly followed = new Set<FunctionNode>();
  readonly closures: Closure[] = [];
  readonly handled = new WeakSet<object>();
  readonly reworked = new WeakSet<object>();
  readonly readElements = new WeakSet<Node>();
  readonly joinedAsPlain = new WeakSet<Node>();
  readonly recursive = new WeakSet<FunctionNode>();
  readonly results = new Map<FunctionNode, Shape>();
  serverGlobals?: Scope;
  repeats = 1;
  summaryStart = 0;
  isSummarising = false;
  isProbing = false;
  trustsSettings = true;

  private startedAt = 0;

  constructor(
    readonly textOf: (node: Node) => string,
    readonly noteWrite: (write: Write) => void,
  ) {}

  isStrained(): boolean {
    const { clock } = this.memory;
    return clock - this.startedAt > STEPS_BEFORE_STRAIN || clock > STEPS_IN_ALL / 2;
  }

  evaluate(node: AnyNode, scope: Scope): Shape {
    const clock = ++this.memory.clock;
    if (clock - this.startedAt > STEPS_BEFORE_GIVING_UP || clock > STEPS_IN_ALL) throw new OutOfSteps();
    const shape = evaluateExpression(this, node, scope);
    return shape.length ? shape : UNKNOWN;
  }

  execute(node: AnyNode, scope: Scope): void {
    this.memory.clock++;
    if (this.memory.reachable) executeStatement(this, node, scope);
  }

  call(callee: Shape, args: Elements, self: Shape = UNKNOWN): Shape {
    this.memory.clock++;
    return callShape(this, callee, args, self);
  }

  /** Gives `work` its share of steps. False if those, or the call stack, ran out. */
  attempt(work: () => void): boolean {
    this.startedAt = this.memory.clock;
    Object.assign(this, { repeats: 1, summaryStart: 0, isSummarising: false, isProbing: false });
    this.stack.length = 0;
    try {
      work();
      return true;
    } catch (error) {
      // Firefox calls a stack overflow an InternalError.
      if (error instanceof OutOfSteps || /^(Range|Internal)Error$/.test((error as Error).name)) return false;
      throw error;
    } finally {
      this.memory.reachable = true;
    }
  }
}
