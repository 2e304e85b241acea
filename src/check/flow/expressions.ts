import type { AnyNode, ArrayExpression, AssignmentExpression, ObjectExpression, UnaryExpression } from 'acorn';
import { patternWith } from '../models/platform';
import { isNumber, isPath, lastNameOf } from '../parsing/syntax';
import { bind, declare, readVariable } from './bindings';
import { evaluateCall, evaluateElements, evaluateNew } from './calls';
import { branch } from './control/conditions';
import { newClass, newClosure, setMember } from './functions';
import type { Machine } from './machine';
import { nameOf, readMember } from './members';
import { fromTruth, operate, truthOf, typeOf } from './operators';
import { innerScope } from './scope';
import { copyFields, deleteField, newDictionary, spreadOf, withoutField } from './values/dictionaries';
import { anyNumberOf, newList, slotsOf, supersede } from './values/lists';
import {
  ABSENT,
  constant,
  eachOf,
  either,
  isContainer,
  isMissing,
  knownOf,
  only,
  SCALAR,
  UNDEFINED,
  union,
  UNKNOWN,
} from './values/shape';
import { textFrom } from './values/text';
import type { Constant, Scope, Shape } from './values/types';
import { foundToBe, noteUse } from './values/unknowns';

function evaluateObject(machine: Machine, node: ObjectExpression, scope: Scope): Shape {
  const object = newDictionary(machine, {}, { literal: node });
  for (const property of node.properties) {
    if (property.type === 'SpreadElement') {
      copyFields(machine, object, machine.evaluate(property.argument, scope));
      continue;
    }
    const name = nameOf(machine, property.key, property.computed, scope);
    const shape = machine.evaluate(property.value, scope);
    const method = only(shape);
    if (method?.kind === 'function') method.owner ??= object;
    setMember(machine, object, name, shape, property.kind);
  }
  return [object];
}

function evaluateUnary(machine: Machine, { operator, argument }: UnaryExpression, scope: Scope): Shape {
  if (operator === 'delete' && argument.type === 'MemberExpression') {
    const name = nameOf(machine, argument.property, argument.computed, scope);
    for (const value of machine.evaluate(argument.object, scope)) {
      if (value.kind === 'dictionary' && name !== undefined) deleteField(machine, value, name);
    }
    return SCALAR;
  }
  const shape = machine.evaluate(argument, scope);
  if (operator === 'typeof') return typeOf(machine, shape);
  if (operator === '-' && typeof knownOf(shape)?.value === 'number') return constant(-Number(knownOf(shape)!.value));
  const truth = operator === '!' ? truthOf(machine, shape) : undefined;
  return fromTruth(truth === undefined ? undefined : !truth);
}

function evaluateArray(machine: Machine, node: ArrayExpression, scope: Scope): Shape {
  const elements = evaluateElements(machine, node, scope);
  const isGrowing = machine.isSummarising && node.elements.some((element) => element?.type === 'SpreadElement');
  // `all = [...all, row]` in a loop has no one length.
  return newList(
    machine,
    isGrowing ? { ...elements, more: anyNumberOf(slotsOf(elements)).more, exact: false } : elements,
    { literal: node },
  );
}

function evaluateBinary(machine: Machine, operator: string, left: [AnyNode, Shape], right: [AnyNode, Shape]): Shape {
  if (/^([-*/%]|[<>]=?)$/.test(operator) && !machine.isProbing) noteUse([...left[1], ...right[1]], 'plain');
  const shape = operate(machine, operator, left[1], right[1]);
  return operator === '+' && shape === SCALAR ? textFrom(machine, [left, right]) : shape;
}

/** In `error.message || error`, the script expects the value itself only where it has no such field. */
function evaluateFallback(machine: Machine, test: AnyNode, node: AnyNode, scope: Scope): Shape {
  const shape = machine.evaluate(node, scope);
  const subject = node.type === 'CallExpression' && lastNameOf(node.callee) === 'String' ? node.arguments[0] : node;
  if (!subject || !isPath(subject) || shape === SCALAR) return shape;
  const prefix = `${machine.textOf(subject)}.`;
  const words = machine
    .textOf(test)
    .replaceAll('?.', '.')
    .split(/[\s()!]/);
  const field = words.find((word) => word.startsWith(prefix) && word !== `${prefix}length`)?.slice(prefix.length);
  if (!field) return shape;
  if (subject !== node) return withoutField(machine.evaluate(subject, scope), field).length ? shape : SCALAR;
  const kept = eachOf(withoutField(shape, field), (value) =>
    value.kind === 'unknown' ? foundToBe(value, value.found ?? 'plain') : [value],
  );
  return kept.length ? kept : SCALAR;
}

function evaluateLogical(machine: Machine, operator: string, left: Shape, right: () => Shape): Shape {
  const truth = truthOf(machine, left);
  let kept: Shape;
  let isSettled: boolean;
  if (operator === '&&') {
    isSettled = truth === false;
    kept = truth ? [] : isSettled ? left : ABSENT;
  } else if (operator === '||') {
    isSettled = truth === true;
    kept = left.filter((value) => truthOf(machine, [value]) !== false);
  } else {
    isSettled = left.every((value) => isContainer(value) || (!isMissing(value) && !!knownOf([value])));
    kept = left.filter((value) => !isMissing(value));
  }
  if (isSettled) return kept;
  if (kept.length === 0) return right();
  let other: Shape = [];
  machine.memory.fork([() => (other = right()), () => {}]);
  return either(kept, other);
}

function isMadeFrom(node: AnyNode, name: string): boolean {
  if (node.type === 'CallExpression') return [node.callee, ...node.arguments].some((part) => isMadeFrom(part, name));
  if (node.type === 'MemberExpression') return !node.computed && isMadeFrom(node.object, name);
  return node.type === 'Identifier' && node.name === name;
}

function evaluateAssignment(machine: Machine, node: AssignmentExpression, scope: Scope): Shape {
  const operator = node.operator.slice(0, -1);
  const right = (): Shape => machine.evaluate(node.right, scope);
  const combine = /^(&&|\|\||\?\?)$/.test(operator)
    ? (left: Shape) => evaluateLogical(machine, operator, left, right)
    : (left: Shape) => evaluateBinary(machine, operator, [node.left, left], [node.right, right()]);
  const shape = operator ? combine(machine.evaluate(node.left, scope)) : right();
  if (
    node.left.type === 'Identifier' &&
    node.right.type === 'CallExpression' &&
    isMadeFrom(node.right, node.left.name)
  ) {
    supersede(machine, readVariable(scope, node.left.name), shape);
  }
  bind(
    machine,
    node.left,
    { shape, node: operator ? undefined : node.right, placedAt: machine.memory.clock },
    scope,
    'assign',
  );
  return shape;
}

export function evaluateExpression(machine: Machine, node: AnyNode, scope: Scope): Shape {
  const evaluate = (inner: AnyNode): Shape => machine.evaluate(inner, scope);
  const operand = (inner: AnyNode): [AnyNode, Shape] => [inner, evaluate(inner)];
  switch (node.type) {
    case 'Literal':
      if (node.regex) return patternWith(node.regex.flags);
      return node.bigint ? SCALAR : constant(node.value as Constant);
    case 'TemplateLiteral':
      if (node.expressions.length === 0) return constant(node.quasis[0]!.value.cooked);
      return textFrom(machine, node.expressions.map(operand));
    case 'Identifier':
      return readVariable(scope, node.name);
    case 'ThisExpression':
      return scope.frame.self;
    case 'ArrayExpression':
      return evaluateArray(machine, node, scope);
    case 'ObjectExpression':
      return evaluateObject(machine, node, scope);
    case 'FunctionExpression':
    case 'ArrowFunctionExpression': {
      const own = innerScope(scope);
      const shape = [newClosure(machine, node, own)];
      if (node.id) declare(machine, own, node.id.name, shape);
      return shape;
    }
    case 'ClassExpression':
      return [newClass(machine, node, scope)];
    case 'MemberExpression':
      return readMember(machine, node, scope);
    case 'ChainExpression':
      return evaluate(node.expression);
    case 'CallExpression':
      return evaluateCall(machine, node, scope);
    case 'NewExpression':
      return evaluateNew(machine, node, scope);
    case 'UnaryExpression':
      return evaluateUnary(machine, node, scope);
    case 'BinaryExpression':
      return evaluateBinary(machine, node.operator, operand(node.left), operand(node.right));
    case 'LogicalExpression': {
      const left = evaluate(node.left);
      if (node.operator !== '&&' && isNumber(node.right)) noteUse(left, 'plain');
      return evaluateLogical(machine, node.operator, left, () =>
        evaluateFallback(machine, node.left, node.right, scope),
      );
    }
    case 'AssignmentExpression':
      return evaluateAssignment(machine, node, scope);
    case 'UpdateExpression': {
      const before = evaluate(node.argument);
      const shape = operate(machine, node.operator[0]!, before, constant(1));
      bind(machine, node.argument, { shape }, scope, 'assign');
      return node.prefix ? shape : before;
    }
    case 'ConditionalExpression': {
      const shapes: Shape[] = [];
      if (isNumber(node.alternate) && isPath(node.consequent)) noteUse(evaluate(node.consequent), 'plain');
      const onTrue = (): number => shapes.push(evaluate(node.consequent));
      const onFalse = (): number => shapes.push(evaluateFallback(machine, node.test, node.alternate, scope));
      branch(machine, node.test, scope, onTrue, onFalse);
      return union(shapes);
    }
    case 'SequenceExpression':
      return node.expressions.map(evaluate).pop()!;
    case 'AwaitExpression':
      return evaluate(node.argument);
    case 'YieldExpression': {
      const shape = node.argument ? evaluate(node.argument) : UNDEFINED;
      scope.frame.yielded.push(...(node.delegate ? slotsOf(spreadOf(machine, shape)) : [{ shape }]));
      return UNKNOWN;
    }
    default:
      return UNKNOWN;
  }
}
