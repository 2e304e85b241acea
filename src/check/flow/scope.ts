import type { Cell } from './values/memory';
import type { Frame, Scope, Shape } from './values/types';

export const newScope = (frame: Frame, parent?: Scope): Scope => ({ frame, parent, variables: new Map() });

export const innerScope = (outer: Scope): Scope => newScope(outer.frame, outer);

export const variableIn = (scope: Scope | undefined, name: string): Cell<Shape> | undefined =>
  scope && (scope.variables.get(name) ?? variableIn(scope.parent, name));

export const outermost = (scope: Scope): Scope => (scope.parent ? outermost(scope.parent) : scope);

/** Those of the present call. */
export const localVariables = ({ variables, parent, frame }: Scope): Cell<Shape>[] => [
  ...variables.values(),
  ...(parent?.frame === frame ? localVariables(parent) : []),
];
