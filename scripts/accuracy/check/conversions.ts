// Finds the authors' own conversions by syntax and scope alone, so that the check has no say in what it is tested on.
import type { AnyNode, CallExpression, Program } from 'acorn';
import { ancestor, full, recursive, simple } from 'acorn-walk';
import { analyze } from 'eslint-scope';
import { lastNameOf } from '../../../src/check/parsing/syntax';

const DEPTHS = new Map([
  ['setValue', 0],
  ['appendRow', 1],
  ['setValues', 2],
]);

function resultsOf(callback: AnyNode | undefined): AnyNode[] {
  if (!callback || !('params' in callback)) return [];
  if (callback.body.type !== 'BlockStatement') return [callback.body];
  const results: AnyNode[] = [];
  recursive(callback.body, undefined, {
    Function() {},
    ReturnStatement: ({ argument }) => void (argument && results.push(argument)),
  });
  return results;
}

/** The value that a `join` or `JSON.stringify` makes text of. */
export function convertedBy(node: AnyNode): AnyNode | undefined {
  if (node.type !== 'CallExpression') return undefined;
  const { callee, arguments: args } = node;
  if (callee.type !== 'MemberExpression') return undefined;
  if (lastNameOf(callee) === 'join') return callee.object;
  return lastNameOf(callee) === 'stringify' && lastNameOf(callee.object) === 'JSON' ? args[0] : undefined;
}

/** The start of a chain of calls. A card's widgets have a `setValue` too. */
function rootNameOf(node: AnyNode): string {
  if (node.type === 'CallExpression') return rootNameOf(node.callee);
  return node.type === 'MemberExpression' ? rootNameOf(node.object) : lastNameOf(node);
}

/** Gives the same thing for all identifiers that name one variable. */
function variablesOf(program: Program): (node: AnyNode) => unknown {
  full(program, (node) => void (node.range = [node.start, node.end]));
  const variables = new Map<unknown, unknown>();
  const { scopes } = analyze(program as never, { ecmaVersion: 2022, sourceType: 'module', fallback: 'iteration' });
  for (const { references } of scopes) {
    for (const { identifier, resolved } of references) variables.set(identifier, resolved ?? identifier.name);
  }
  return (node) => variables.get(node);
}

/** Each conversion whose text fills a cell, with the writes that it reaches. */
export function conversionsIn(program: Program): Map<AnyNode, CallExpression[]> {
  const variableOf = variablesOf(program);
  const functions = new Map<string, AnyNode>();
  for (const node of program.body) if (node.type === 'FunctionDeclaration') functions.set(node.id.name, node);

  /** Those that lie `depth` arrays deep in `node`. */
  function cellsOf(node: AnyNode, depth: number, body: AnyNode, seen: Set<AnyNode>): AnyNode[] {
    if (seen.has(node)) return [];
    seen.add(node);
    const within = (nodes: (AnyNode | null | undefined)[], levels: number, outer = body): AnyNode[] =>
      nodes.flatMap((each) => (each ? cellsOf(each, levels, outer, seen) : []));
    if (node.type === 'ConditionalExpression') return within([node.consequent, node.alternate], depth);
    if (node.type === 'LogicalExpression') return within([node.left, node.right], depth);
    if (depth === 0 && convertedBy(node)) return [node];
    if (depth > 0 && node.type === 'ArrayExpression') return within(node.elements, depth - 1);
    if (depth > 0 && node.type === 'CallExpression' && lastNameOf(node.callee) === 'map')
      return within(resultsOf(node.arguments[0]), depth - 1);
    if (node.type === 'CallExpression' && node.callee.type === 'Identifier') {
      const helper = functions.get(node.callee.name);
      return within(resultsOf(helper), depth, helper);
    }
    if (node.type !== 'Identifier') return [];
    const isIt = (other: AnyNode): boolean => other.type === 'Identifier' && variableOf(other) === variableOf(node);
    const cells: AnyNode[] = [];
    simple(body, {
      VariableDeclarator: ({ id, init }) => void (isIt(id) && cells.push(...within([init], depth))),
      AssignmentExpression({ operator, left, right }) {
        if (operator === '=' && isIt(left)) cells.push(...within([right], depth));
        // `row[i] = value` and `rows[i][j] = value`.
        let [target, levels]: [AnyNode, number] = [left, depth];
        while (target.type === 'MemberExpression' && target.computed) [target, levels] = [target.object, levels - 1];
        if (operator === '=' && target !== left && isIt(target) && levels >= 0) cells.push(...within([right], levels));
      },
      CallExpression({ callee, arguments: args }) {
        const isPush = callee.type === 'MemberExpression' && isIt(callee.object) && lastNameOf(callee) === 'push';
        if (isPush && depth > 0) cells.push(...within(args, depth - 1));
      },
    });
    return cells;
  }

  const conversions = new Map<AnyNode, CallExpression[]>();
  ancestor(program, {
    CallExpression(write, _state, ancestors) {
      const depth = DEPTHS.get(lastNameOf(write.callee));
      if (depth === undefined || write.callee.type !== 'MemberExpression' || write.arguments.length !== 1) return;
      if (rootNameOf(write) === 'CardService') return;
      const body = (ancestors as AnyNode[]).find((node) => 'params' in node) ?? program;
      for (const cell of cellsOf(write.arguments[0]!, depth, body, new Set()))
        conversions.set(cell, [...(conversions.get(cell) ?? []), write]);
    },
  });
  return conversions;
}
