import type { AnyNode } from 'acorn';
import { isUsedAsList } from '../flow/values/unknowns';
import type { Edit } from '../parsing/source';
import { isPath } from '../parsing/syntax';
import { wrappingOf, type Nested, type Sighting } from '../sighting';
import { chain, insert, replace, wrap } from './edits';
import type { Remedy, Target } from './remedy';

interface Conversion {
  before: string;
  after: string;
  advice: string;
}

const asJson = (before: string, after: string): Conversion => ({
  before: `JSON.stringify(${before}`,
  after: `${after})`,
  advice: 'Store it as JSON.',
});

/** JSON.stringify alone prints a Set, a Map or a service object as {}. */
function replacerCase({ form, label }: Nested): string {
  if (label) return `x && x.${label} ? x.${label}() : `;
  return form === 'set' ? 'x instanceof Set ? [...x] : ' : form === 'map' ? 'x instanceof Map ? [...x] : ' : '';
}

const isTexts = ({ form }: Nested): boolean => /^(row|answers|match)$/.test(form);

function conversionOf(nested: Nested[]): Conversion {
  const { form, label } = nested[0]!;
  const isUniform = nested.every((each) => each.form === form && each.label === label);
  const areTexts =
    nested.some(isTexts) && nested.every((each) => isTexts(each) || wrappingOf(each) === 1 || each.hasFlatRows);
  switch (isUniform ? form : areTexts && 'answers') {
    // A row of a range may have just one cell, which must not gain brackets.
    case 'row':
    case 'answers':
      return { before: '', after: ".join(', ')", advice: 'Join its parts into one text.' };
    // Sheets may be writing the first element already, so any other choice could change a cell that is right.
    case 'match':
      return { before: '', after: '[0]', advice: 'Write the matched text: [0] is all of it, and [1] its first group.' };
    case 'service':
      return { before: '', after: `.${label}()`, advice: `Write the result of its ${label}().` };
    case 'services':
      return {
        before: '',
        after: `.map((each) => each.${label}()).join(', ')`,
        advice: `Join the ${label}() of each.`,
      };
    case 'set':
      return asJson('Array.from(', ')');
    case 'map':
      return asJson('Object.fromEntries(', ')');
    default: {
      const cases = [...new Set(nested.map(replacerCase))].join('');
      return asJson('', cases && `, (key, x) => ${cases}x`);
    }
  }
}

const isArray = ({ form, unseen }: Nested): boolean =>
  /^(row|table|answers|match|list|services)$/.test(form) || (form === 'unknown' && isUsedAsList(unseen!));

/** Sheets may be writing a list's one value already, and then JSON would put brackets around a cell that is right. */
const keepsOneValue = (nested: Nested[]): boolean =>
  nested.some(({ mayHoldOneValue }) => mayHoldOneValue) && conversionOf(nested).before !== '';

/** The start of `test ? its one value : `, where that is needed. */
function oneValueCase(value: string, nested: Nested[], isAlwaysArray: boolean): string {
  if (!keepsOneValue(nested)) return '';
  const values = nested.some((each) => each.mayHoldOneValue && each.hasFlatRows) ? `${value}.flat()` : value;
  const tests = [
    ...(isAlwaysArray ? [] : [`Array.isArray(${value})`]),
    `${values}.length < 2`,
    ...(nested.every(({ isPlain }) => isPlain) ? [] : [`typeof ${values}[0] !== 'object'`]),
  ];
  return `${tests.join(' && ')} ? ${values}[0] : `;
}

/** The start of `test ? converted : `, which lets text, numbers and dates through as they are. */
function guard(value: string, nested: Nested[], mayBeDate: boolean): string {
  const { before, after } = conversionOf(nested);
  const isObject = `${value} && typeof ${value} === 'object'${mayBeDate ? ` && !(${value} instanceof Date)` : ''}`;
  const test = nested.every(isArray) ? `Array.isArray(${value})` : isObject;
  return `${oneValueCase(value, nested, false)}${test} ? ${before}${value}${after} : `;
}

const REPEATABLE = /^JSON\.parse\([\w.]+\)[\w.]*$/;

/** `order.tags` in `order.tags || ''`. */
const withoutDefault = (node: AnyNode): AnyNode =>
  node.type === 'LogicalExpression' && node.operator !== '&&' && node.right.type === 'Literal' ? node.left : node;

/** Makes an object JSON before it is joined into text. */
export function fixJoined(node: AnyNode, source: string, isList: boolean, mayBePlain: boolean): Edit[] {
  const converted = (value: string): string =>
    mayBePlain ? `(${guard(value, [{ form: 'object', description: '' }], true)}${value})` : `JSON.stringify(${value})`;
  const convertEach = `.map((v) => ${converted('v')})`;
  // Unless the script calls its `join`, another run may bring something that is no array.
  const callsJoin = /^[\s)]*\.join\b/.test(source.slice(node.end, node.end + 80));
  if (isList) return callsJoin ? chain(node, convertEach) : wrap(node, '[].concat(', `)${convertEach}`);
  if (!mayBePlain) return wrap(node, 'JSON.stringify(', ')');
  return isPath(node)
    ? [replace(node, converted(source.slice(node.start, node.end)))]
    : wrap(node, `((v) => ${converted('v')})(`, ')');
}

/** Joining would undo a split. */
const isJoinable = ({ form, isPlain, description }: Nested): boolean =>
  form === 'list' && !!isPlain && !description.endsWith('split()');

/** appendRow is known to leave a token, so it has no right cell to keep. There, only `[value]` is taken for its value. */
function nestedIn({ nested, write }: Sighting): Nested[] {
  return nested.map((each): Nested => {
    if (write.method === 'appendRow') return { ...each, mayHoldOneValue: wrappingOf(each) > 0 };
    return each.mayHoldOneValue && isJoinable(each) ? { ...each, form: 'answers' } : each;
  });
}

/** For a value that is nested on every path. */
function convert(node: AnyNode, text: string, nested: Nested[]): Edit[] {
  const { before, after } = conversionOf(nested);
  const converted = (value: string): string => oneValueCase(value, nested, nested.every(isArray)) + before;
  if (!keepsOneValue(nested) || isPath(node)) return before ? wrap(node, converted(text), after) : chain(node, after);
  return wrap(node, `((v) => (${converted('v')}v${after}))(`, ')');
}

/** Turns each nested value into text for its one cell. That works for any write, because the row keeps its width. */
export function fixAsText(target: Target): Remedy {
  const { node, depth, sightings, source } = target;
  if (depth === 0 && node.type === 'ArrayExpression' && node.elements.length === 0)
    return { edits: [replace(node, "''")], advice: 'Write a blank.' };
  const nested = sightings.flatMap(nestedIn);
  const { after, advice: how } = conversionOf(nested);
  const advice = keepsOneValue(nested) ? `${how} A list of one value gives just that value.` : how;
  const mayBeDate = sightings.some((sighting) => sighting.mayBeDate);
  const converter = `(v) => (${guard('v', nested, mayBeDate)}v)`;
  if (depth > 0) {
    const edits = chain(node, depth === 1 ? `.map(${converter})` : `.map((row) => row.map(${converter}))`);
    return { edits, advice: `${advice} The fix leaves plain values as they are.` };
  }
  if (!sightings.some(({ mayBeScalar }) => mayBeScalar))
    return { edits: convert(node, source.slice(node.start, node.end), nested), advice };
  // concat takes several answers, one, or none.
  if (nested.every(({ form }) => form === 'answers') && !mayBeDate)
    return { edits: wrap(node, '[].concat(', `)${after}`), advice };
  const value = withoutDefault(node);
  if (!isPath(value) && !REPEATABLE.test(source.slice(value.start, value.end)))
    return { edits: wrap(node, `(${converter})(`, ')'), advice };
  return { edits: [insert(node.start, guard(source.slice(value.start, value.end), nested, mayBeDate))], advice };
}
