import type { AnyNode } from 'acorn';
import type { Machine } from '../machine';
import { localVariables, variableIn } from '../scope';
import { contentOf, type Cell } from '../values/memory';
import { union } from '../values/shape';
import type { Scope, Shape } from '../values/types';

type Facts = ReadonlyMap<string, Shape>;

const MAX_FACTS = 32;

/** The key for what a test of the question's type has shown about `getResponse()`. */
export const ANSWER_FACT = 'getResponse';

function mergeFacts(versions: Facts[]): Facts {
  const shared = [...versions[0]!.keys()].filter((path) => versions.every((facts) => facts.has(path)));
  return new Map(shared.map((path) => [path, union(versions.map((facts) => facts.get(path)!))]));
}

export const newFacts = (machine: Machine): Cell<Facts> => machine.memory.create<Facts>(new Map(), mergeFacts);

export const factAbout = (scope: Scope, path: string): Shape | undefined => contentOf(scope.frame.facts).get(path);

export function setFact(machine: Machine, scope: Scope, path: string, shape: Shape): void {
  const { facts } = scope.frame;
  machine.memory.set(facts, new Map([...contentOf(facts)].slice(-MAX_FACTS)).set(path, shape));
}

/** Drops what was known through a variable or field that has changed. */
export function forgetFacts(machine: Machine, scope: Scope, name: string): void {
  const facts = [...contentOf(scope.frame.facts)];
  const kept = facts.filter(([path]) => !path.split(/[^\p{L}\d_$]+/u).includes(name));
  if (kept.length < facts.length) machine.memory.set(scope.frame.facts, new Map(kept));
}

/** After `text = details`, a test of one is a test of both. Values that we cannot tell apart have no aliases. */
export function aliasesOf(shape: Shape, scope: Scope): Cell<Shape>[] {
  const isOneValue = shape.every(
    (value) => value.kind !== 'unknown' || (value.trace && typeof value.trace.key !== 'symbol'),
  );
  return isOneValue ? localVariables(scope).filter(({ current }) => current === shape) : [];
}

export function suppose(machine: Machine, subject: AnyNode, shape: Shape, scope: Scope): void {
  const variable = subject.type === 'Identifier' ? variableIn(scope, subject.name) : undefined;
  if (variable) machine.memory.set(variable, shape);
  else if (subject.type === 'MemberExpression') setFact(machine, scope, machine.textOf(subject), shape);
}
