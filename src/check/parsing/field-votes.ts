import type { AnyNode, ObjectExpression } from 'acorn';
import { isNumber, lastNameOf } from './syntax';

/** Whatever has one of these is an array. Text has `slice`, `concat` and `indexOf` too. */
export const ARRAY_ONLY = new Set(
  `map flatMap filter flat find findLast findIndex forEach some every reduce reduceRight push unshift pop shift splice
  reverse join toSorted toReversed`.split(/\s+/),
);
export const TEXT_ONLY =
  /^(trim\w*|split|replace\w*|match|charAt|subs?tr\w*|(starts|ends)With|pad\w+|to\w+Case|toFixed|getTime)$/;

/** A field in sample JSON, as a prompt for a language model holds it. */
const SAMPLE_FIELD = /"(\w+)"\s*:\s*(["[])/g;

/** `{ type: 'array' }` in a schema. */
function isNestedBySchema({ properties }: ObjectExpression): boolean | undefined {
  const type = properties.find((each) => each.type === 'Property' && lastNameOf(each.key) === 'type');
  const name = type?.type === 'Property' && type.value.type === 'Literal' ? String(type.value.value) : '';
  return /^array$/i.test(name) || (/^(string|number|integer|boolean)$/i.test(name) ? false : undefined);
}

function isNested(value: AnyNode): boolean | undefined {
  if (value.type === 'ObjectExpression') return isNestedBySchema(value);
  if (value.type === 'LogicalExpression') return isNumber(value.right) ? false : isNested(value.right) || undefined;
  if (value.type === 'MemberExpression' && /^(length|size)$/.test(lastNameOf(value))) return false;
  // Settings and schemas have an object under the name of each plain field, so only an array is a sign.
  if (value.type === 'ArrayExpression') return true;
  if (value.type === 'Literal') return value.value === null ? undefined : false;
  if (value.type === 'TemplateLiteral' || value.type === 'BinaryExpression') return false;
  const method = value.type === 'CallExpression' ? lastNameOf(value.callee) : '';
  // What is read back from JSON was written as JSON.
  if (/^(map|filter|split|parse)$|parse.*json|json.*parse/i.test(method)) return true;
  return TEXT_ONLY.test(method) || /^(String|Number|join|stringify)$/.test(method) ? false : undefined;
}

/** How often fields of one name are typed as nested, used as nested, and typed or used as plain. */
interface Votes {
  declared: number;
  nested: number;
  plain: number;
}

/** What the project's fields tend to hold, by their names. */
export class FieldVotes {
  private readonly votes = new Map<string, Votes>();

  vote(field: string, kind: keyof Votes): void {
    const votes = this.of(field);
    this.votes.set(field, { ...votes, [kind]: votes[kind] + 1 });
  }

  of(field: string): Votes {
    return this.votes.get(field) ?? { declared: 0, nested: 0, plain: 0 };
  }

  visit(node: AnyNode): void {
    switch (node.type) {
      case 'Property':
        return node.computed ? undefined : this.voteByUse(lastNameOf(node.key), isNested(node.value));
      case 'AssignmentExpression':
        return this.voteOn(node.left, isNested(node.right));
      case 'Literal':
        return this.voteBySample(node.value);
      case 'TemplateLiteral':
        return node.quasis.forEach(({ value }) => this.voteBySample(value.cooked));
      case 'LogicalExpression':
        return this.voteOn(node.left, isNested(node));
      case 'ForOfStatement':
        return this.voteOn(node.right, true);
      case 'CallExpression': {
        const { callee, arguments: args } = node;
        const method = lastNameOf(callee);
        if (method === 'isArray' && args[0]) this.voteOn(args[0], true);
        if (method === 'parse' && args[0]) this.voteOn(args[0], false);
        if (callee.type !== 'MemberExpression') return;
        return this.voteOn(callee.object, ARRAY_ONLY.has(method) || (TEXT_ONLY.test(method) ? false : undefined));
      }
    }
  }

  private voteByUse(field: string, isForNested: boolean | undefined): void {
    if (isForNested !== undefined) this.vote(field, isForNested ? 'nested' : 'plain');
  }

  private voteOn(field: AnyNode, isForNested: boolean | undefined): void {
    const node = field.type === 'LogicalExpression' ? field.left : field;
    if (node.type === 'MemberExpression' || node.type === 'ChainExpression')
      this.voteByUse(lastNameOf(node), isForNested);
  }

  private voteBySample(text: unknown): void {
    if (typeof text !== 'string') return;
    for (const [, field, start] of text.matchAll(SAMPLE_FIELD)) this.voteByUse(field!, start === '[');
  }
}
