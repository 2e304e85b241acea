import type { Comment, Node } from 'acorn';

/** The `@param` types of one comment. A function that starts between `from` and `to` is the one that it is about. */
export interface DocComment {
  from: number;
  to: number;
  types: Map<string, 'nested' | 'plain'>;
}

const PARAM = /@param\s+\{([^\n]{1,200}?)\}\s+\[?([\w$]+)(?![\w$.])/g;
const NESTED_TYPE = /^(array|object|record|map|set)\b|\[\]$|^\{/i;
const PLAIN_TYPE = /^(string|number|boolean|date)$/i;
/** Such as `const save = ` or `save: `. */
const HEAD = /\s*[^\n({;]*/y;

function typeOf(text: string): 'nested' | 'plain' | undefined {
  const type = text.replace(/^[!?]|[=?]$|\|\s*(null|undefined)\b/g, '').trim();
  if (PLAIN_TYPE.test(type)) return 'plain';
  return NESTED_TYPE.test(type) ? 'nested' : undefined;
}

export function docCommentOf({ value, end }: Comment, source: string): DocComment[] {
  const types: DocComment['types'] = new Map();
  for (const [, text, name] of value.matchAll(PARAM)) {
    const type = typeOf(text!);
    if (type) types.set(name!, type);
  }
  if (types.size === 0) return [];
  HEAD.lastIndex = end;
  return [{ from: end, to: end + HEAD.exec(source)![0].length, types }];
}

/** The types that the comment above a function gives to its parameters. */
export const parameterTypesOf = ({ start }: Node, comments: DocComment[]): DocComment['types'] | undefined =>
  comments.find(({ from, to }) => from <= start && start <= to)?.types;
