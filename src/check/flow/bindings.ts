import type { AnyNode, ArrayPattern, ObjectPattern } from 'acorn';
import { LIBRARY_NAMES } from '../models/builtins';
import { unseenGlobal } from '../models/platform';
import { forgetFacts } from './control/facts';
import type { Machine } from './machine';
import { memberOf, nameOf, storeMember } from './members';
import { outermost, variableIn } from './scope';
import { copyFields, deleteField, newDictionary, spreadOf } from './values/dictionaries';
import { elementAt, elementsFrom, newList, noteRead, slotsAt } from './values/lists';
import { contentOf } from './values/memory';
import { either, isMissing, service, UNDEFINED, union } from './values/shape';
import type { Elements, Scope, Shape, Slot } from './values/types';

/** `declare` makes a variable in this very scope; `assign` changes the nearest one. */
type Binding = 'declare' | 'assign';

export function declare(machine: Machine, scope: Scope, name: string, shape: Shape): void {
  scope.variables.set(name, machine.memory.create(shape, union));
}

export function readVariable(scope: Scope, name: string): Shape {
  const variable = variableIn(scope, name);
  if (variable) return contentOf(variable);
  if (name === 'undefined') return UNDEFINED;
  return LIBRARY_NAMES.has(name) ? service(name) : unseenGlobal(name);
}

function setVariable(machine: Machine, scope: Scope, name: string, shape: Shape, binding: Binding): void {
  forgetFacts(machine, scope, name);
  const variable = binding === 'assign' ? variableIn(scope, name) : undefined;
  if (variable) machine.memory.set(variable, shape);
  else declare(machine, binding === 'assign' ? outermost(scope) : scope, name, shape);
}

export function bindElements(
  machine: Machine,
  patterns: ArrayPattern['elements'],
  elements: Elements,
  scope: Scope,
  binding: Binding,
): void {
  patterns.forEach((pattern, index) => {
    if (pattern?.type === 'RestElement') {
      bind(machine, pattern.argument, { shape: newList(machine, elementsFrom(elements, index)) }, scope, binding);
    } else if (pattern) {
      noteRead(machine, slotsAt(elements, index));
      bind(machine, pattern, { shape: elementAt(elements, index) }, scope, binding);
    }
  });
}

function bindFields(machine: Machine, pattern: ObjectPattern, shape: Shape, scope: Scope, binding: Binding): void {
  const taken: (string | undefined)[] = [];
  for (const property of pattern.properties) {
    if (property.type === 'Property') {
      const name = nameOf(machine, property.key, property.computed, scope);
      taken.push(name);
      bind(machine, property.value, { shape: memberOf(machine, shape, name) }, scope, binding);
    } else {
      const rest = newDictionary(machine);
      copyFields(machine, rest, shape);
      for (const name of taken) if (name !== undefined) deleteField(machine, rest, name);
      bind(machine, property.argument, { shape: [rest] }, scope, binding);
    }
  }
}

export function bind(machine: Machine, pattern: AnyNode, slot: Slot, scope: Scope, binding: Binding): void {
  const { shape } = slot;
  switch (pattern.type) {
    case 'Identifier':
      return setVariable(machine, scope, pattern.name, shape, binding);
    case 'MemberExpression':
      return storeMember(machine, pattern, slot, scope);
    case 'ArrayPattern':
      return bindElements(machine, pattern.elements, spreadOf(machine, shape), scope, binding);
    case 'ObjectPattern':
      return bindFields(machine, pattern, shape, scope, binding);
    case 'AssignmentPattern': {
      const given = shape.filter((value) => !isMissing(value));
      const mayLack = given.length < shape.length || given.some(({ kind }) => kind === 'unknown');
      const filled = mayLack ? either(given, machine.evaluate(pattern.right, scope)) : given;
      return bind(machine, pattern.left, { shape: filled }, scope, binding);
    }
  }
}
