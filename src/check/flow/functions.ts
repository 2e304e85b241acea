import type { AnyNode, Class, Function as FunctionNode } from 'acorn';
import { recursive } from 'acorn-walk';
import { isInside } from '../parsing/syntax';
import { bind, bindElements, declare } from './bindings';
import { newFacts } from './control/facts';
import type { Machine } from './machine';
import { nameOf } from './members';
import { newScope } from './scope';
import { namedField, newDictionary, prototypeOf, setField } from './values/dictionaries';
import { anyNumberOf, newList, slotsOf } from './values/lists';
import { anyOf, isContainer, only, UNDEFINED, union, UNKNOWN } from './values/shape';
import type { Closure, Dictionary, Elements, Frame, Scope, Shape, Value } from './values/types';

const MAX_CALL_DEPTH = 24;
const MAX_RECURSION = 2;
/** While probing a condition, only functions as short as a predicate are followed. */
const MAX_PREDICATE_LENGTH = 400;

const hoistedNames = new WeakMap<AnyNode, string[]>();

/** Declares each `var` and function of a body, wherever in it they stand. */
export function hoist(machine: Machine, body: AnyNode, scope: Scope): void {
  if (!hoistedNames.has(body)) {
    const names: string[] = [];
    const visitors = {
      Expression() {},
      Function: ({ id }: FunctionNode) => void (id && names.push(id.name)),
      VariableDeclaration(node: AnyNode, state: unknown, walk: (node: AnyNode, state: unknown, as: string) => void) {
        if (node.type !== 'VariableDeclaration' || node.kind !== 'var') return;
        for (const { id } of node.declarations) walk(id, true, 'Pattern');
      },
      VariablePattern: ({ name }: { name: string }, isDeclared: unknown) => void (isDeclared && names.push(name)),
    };
    recursive(body, false, visitors as never);
    hoistedNames.set(body, names);
  }
  for (const name of hoistedNames.get(body)!) if (!scope.variables.has(name)) declare(machine, scope, name, UNDEFINED);
}

export function newClosure(machine: Machine, node: FunctionNode | undefined, scope: Scope, base?: Closure): Closure {
  const prototype = newDictionary(machine, {}, { prototype: base && prototypeOf(base), literal: node });
  const statics = newDictionary(
    machine,
    { named: new Map([['prototype', [prototype]]]) },
    { prototype: base?.statics },
  );
  const closure: Closure = { kind: 'function', node, scope, statics, parent: base };
  if (node && !machine.isProbing) machine.closures.push(closure);
  return closure;
}

/** A getter runs at each read. What a setter does is not followed. */
export function setMember(
  machine: Machine,
  owner: Dictionary,
  name: string | undefined,
  shape: Shape,
  kind: string,
): void {
  const method = only(shape);
  if (kind === 'get' && method?.kind === 'function') method.isGetter = true;
  if (kind !== 'set') setField(machine, owner, name, shape);
}

export function newClass(machine: Machine, node: Class, scope: Scope): Closure {
  const base = node.superClass ? only(machine.evaluate(node.superClass, scope)) : undefined;
  const members = node.body.body.filter((member) => member.type !== 'StaticBlock');
  const setUp = members.find((member) => member.type === 'MethodDefinition' && member.kind === 'constructor');
  const parent = base?.kind === 'function' ? base : undefined;
  const type = newClosure(machine, setUp?.value as FunctionNode | undefined, scope, parent);
  prototypeOf(type)!.hasUnseenBase = parent ? prototypeOf(parent)?.hasUnseenBase : !!node.superClass;
  prototypeOf(type)!.literal = node;
  type.properties = members.filter((member) => member.type === 'PropertyDefinition').filter((each) => !each.static);
  for (const member of members) {
    if (member === setUp || !member.value || (member.type === 'PropertyDefinition' && !member.static)) continue;
    const shape = machine.evaluate(member.value, scope);
    const method = only(shape);
    if (method?.kind === 'function') Object.assign(method, { owner: member.static ? type.statics : type, parent });
    const name = nameOf(machine, member.key, member.computed, scope);
    const kind = member.type === 'MethodDefinition' ? member.kind : 'init';
    setMember(machine, member.static ? type.statics : prototypeOf(type)!, name, shape, kind);
  }
  return type;
}

function isFollowed(machine: Machine, node: FunctionNode): boolean {
  const { stack } = machine;
  if (stack.length === 0) return true;
  if (machine.isProbing && node.end - node.start > MAX_PREDICATE_LENGTH) return false;
  const isRecursing = stack.filter((caller) => caller === node).length >= MAX_RECURSION;
  const isCallback = isInside(node, stack.at(-1)!);
  const isSpared = machine.isStrained() && !isCallback && machine.results.has(node);
  return !isRecursing && stack.length < MAX_CALL_DEPTH && !isSpared;
}

/** For a call that is not followed: it may give what the function gave before, or anything else. */
function likelyResult(machine: Machine, node: FunctionNode): Shape {
  const before = machine.isProbing || machine.stack.includes(node) ? undefined : machine.results.get(node);
  return before ? anyOf([before, UNKNOWN]) : UNKNOWN;
}

const isUnseen = ({ kind }: Value): boolean => kind === 'unknown' || kind === 'service';

function asCallerSeesIt(result: Shape, isCopy: boolean): Shape {
  if (isCopy) return result.map((value) => (isContainer(value) ? { ...value, isGuess: true, isCopy } : value));
  // A function that gives a value or else an object, such as an error or all settings, expects its caller to know which.
  return result.length > 1
    ? result.map((value) => (value.kind === 'dictionary' ? { ...value, isGuess: true } : value))
    : result;
}

export const newFrame = (machine: Machine, self: Shape, closure?: Closure): Frame => ({
  closure,
  self,
  returned: [],
  yielded: [],
  targets: [],
  facts: newFacts(machine),
});

export function callClosure(machine: Machine, closure: Closure, args: Elements, self: Shape): Shape {
  const { memory } = machine;
  const { node } = closure;
  if (!node || !memory.reachable) return UNKNOWN;
  if (machine.stack.includes(node)) machine.recursive.add(node);
  if (!isFollowed(machine, node)) return likelyResult(machine, node);
  const isArrow = node.type === 'ArrowFunctionExpression';
  const frame = newFrame(machine, isArrow ? closure.scope.frame.self : self, closure);
  const scope = newScope(frame, closure.scope);
  if (!machine.isProbing) machine.followed.add(node);
  machine.stack.push(node);
  memory.meet((exit) => {
    frame.exit = exit;
    if (!isArrow) declare(machine, scope, 'arguments', newList(machine, args));
    bindElements(machine, node.params, args, scope, 'declare');
    if (node.body.type !== 'BlockStatement') return void frame.returned.push(machine.evaluate(node.body, scope));
    hoist(machine, node.body, scope);
    machine.execute(node.body, scope);
    if (memory.reachable) frame.returned.push(UNDEFINED);
  });
  machine.stack.pop();
  // A function that always throws is often a stub, and the code after its call still deserves a check.
  memory.reachable = true;
  if (node.generator) return newList(machine, anyNumberOf(frame.yielded));
  const result = frame.returned.length === 0 ? UNKNOWN : union(frame.returned);
  machine.results.set(node, result);
  const isCopy = machine.recursive.has(node) && slotsOf(args).some(({ shape }) => shape.some(isUnseen));
  return asCallerSeesIt(result, isCopy);
}

/** Runs a constructor, and those of the classes that it extends, on `self`. */
export function initialise(machine: Machine, type: Closure, args: Elements, self: Dictionary): Shape {
  if (!type.node && type.parent) initialise(machine, type.parent, args, self);
  const scope = newScope(newFrame(machine, [self]), type.scope);
  for (const { key, computed, value } of type.properties ?? []) {
    const shape = value ? machine.evaluate(value, scope) : UNDEFINED;
    setField(machine, self, nameOf(machine, key, computed, scope), shape);
  }
  return callClosure(machine, type, args, [self]);
}

export function construct(machine: Machine, type: Closure, args: Elements): Shape {
  const prototype = prototypeOf(type);
  const self = newDictionary(
    machine,
    {},
    { prototype, hasUnseenBase: prototype?.hasUnseenBase, literal: prototype?.literal },
  );
  const returned = initialise(machine, type, args, self).filter(isContainer);
  return returned.length ? returned : [self];
}

export function superMethod(scope: Scope, name: string): Shape {
  const parent = scope.frame.closure?.parent;
  return namedField(parent && prototypeOf(parent), name) ?? UNKNOWN;
}

export function declareFunctions(machine: Machine, statements: AnyNode[], scope: Scope): void {
  for (const statement of statements) {
    const node = 'declaration' in statement ? statement.declaration : statement;
    if (node?.type !== 'FunctionDeclaration') continue;
    const shape = [newClosure(machine, node, scope)];
    if (node.id) bind(machine, node.id, { shape }, scope, 'assign');
  }
}
