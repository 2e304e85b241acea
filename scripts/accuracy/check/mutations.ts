import type { AnyNode, Node } from 'acorn';
import { ScriptSyntaxError, Source, type Problem, type Script } from '../../../src/check/index';
import { isPage, parseScript } from '../../../src/check/parsing/parse';
import { conversionsIn, convertedBy } from './conversions';

type Span = [first: number, last: number];

/** A script with one `join` or `JSON.stringify` taken out. Every line keeps its number. */
export interface Mutation extends Script {
  removed: string;
  /** The lines of the conversion. */
  span: Span;
  /** The lines of each write that it fed, from the method's name on. */
  writes: Span[];
}

function without(call: AnyNode, value: AnyNode, text: string): string {
  const breaksIn = (start: number, end: number): string => text.slice(start, end).replace(/[^\r\n]/g, '');
  const kept = breaksIn(call.start, value.start) + text.slice(value.start, value.end) + breaksIn(value.end, call.end);
  const needsBrackets = /[\r\n]/.test(kept) || !/^(Identifier|(Member|Call|Array)Expression)$/.test(value.type);
  return text.slice(0, call.start) + (needsBrackets ? `(${kept})` : kept) + text.slice(call.end);
}

export function mutationsOf(script: Script): Mutation[] {
  if (isPage(script)) return [];
  const source = new Source(script.source);
  const spanOf = ({ start, end }: Pick<Node, 'start' | 'end'>): Span => [source.lineAt(start), source.lineAt(end)];
  try {
    return [...conversionsIn(parseScript(script).program)].map(([cell, writes]) => ({
      file: script.file,
      source: without(cell, convertedBy(cell)!, script.source),
      removed: source.textOf(cell),
      span: spanOf(cell),
      writes: writes.map(({ callee, end }) => spanOf({ start: callee.end, end })),
    }));
  } catch (error) {
    if (!(error instanceof ScriptSyntaxError)) throw error;
    return [];
  }
}

/** It stands on the line of the conversion or of the write, or it stands where the value joins its row and names the write's. */
export function pointsAt({ file, span, writes }: Mutation, entry: Problem): boolean {
  const { line, endLine = line, message } = entry;
  const isHere = entry.file === file;
  if (isHere && [span, ...writes].some(([first, last]) => first <= endLine && line <= last)) return true;
  return writes.some(([first]) => message.includes(`on line ${first} ${isHere ? '' : `of ${file} `}puts`));
}
