import { tsPlugin } from '@sveltejs/acorn-typescript';
import { getLineInfo, Parser, type Comment, type Program } from 'acorn';
import { docCommentOf, type DocComment } from './jsdoc';
import { scriptsOfPage } from './page';
import { stripTypes, type TypedName } from './typescript';

export interface Script {
  /** Its ending tells TypeScript and HTML from JavaScript. With any other, JavaScript is tried first, then TypeScript. */
  file: string;
  source: string;
}

export interface ParsedScript {
  program: Program;
  /** A page runs in the browser, apart from the project's other files. */
  isPage: boolean;
  typedNames: TypedName[];
  docComments: DocComment[];
}

/** The script cannot be parsed. Lines and columns count from 1, as in the script editor. */
export class ScriptSyntaxError extends Error {
  override name = 'ScriptSyntaxError';

  constructor(
    readonly file: string,
    readonly line: number,
    readonly column: number,
    readonly reason: string,
  ) {
    super(`${file}:${line}:${column}: Syntax error: ${reason}.`);
  }
}

const isParserError = (error: unknown): error is Error & { pos: number } =>
  typeof error === 'object' && error !== null && 'pos' in error;

function parseWith(parser: typeof Parser, { file, source }: Script): Pick<ParsedScript, 'program' | 'docComments'> {
  const comments: Comment[] = [];
  try {
    // People also paste a few lines from inside a function, or a module that a bundler turns into a script.
    const program = parser.parse(source, {
      ecmaVersion: 'latest',
      allowReturnOutsideFunction: true,
      allowAwaitOutsideFunction: true,
      allowImportExportEverywhere: true,
      directSourceFile: file,
      locations: parser !== Parser,
      onComment: comments,
    });
    return { program, docComments: comments.flatMap((comment) => docCommentOf(comment, source)) };
  } catch (error) {
    if (!isParserError(error)) throw error;
    const { line, column } = getLineInfo(source, error.pos);
    throw new ScriptSyntaxError(file, line, column + 1, error.message.replace(/\.?( \(\d+:\d+\))?$/, ''));
  }
}

let typeScriptParser: typeof Parser | undefined;

function parseTypeScript(script: Script): ParsedScript {
  const parsed = parseWith((typeScriptParser ??= Parser.extend(tsPlugin())), script);
  return { ...parsed, isPage: false, typedNames: stripTypes(parsed.program) };
}

/** The old Rhino runtime's `for each (x in list)` is read as `for...of`, with every position kept. */
const withoutRhino = (source: string): string =>
  source.replace(/\b(for[ \t]+)each(\s?\(\s?(?:(?:var|let|const) +)?[\w$]+ +)in\b/g, '$1    $2of');

const parseJavaScript = ({ file, source }: Script, isPage = false): ParsedScript => ({
  ...parseWith(Parser, { file, source: withoutRhino(source) }),
  isPage,
  typedNames: [],
});

export const isPage = ({ file }: Script): boolean => /\.html?$/i.test(file);

export function parseScript(script: Script): ParsedScript {
  const { file, source } = script;
  if (isPage(script)) return parseJavaScript({ file, source: scriptsOfPage(source) }, true);
  if (/\.[cm]?ts$/i.test(file)) return parseTypeScript(script);
  try {
    return parseJavaScript(script);
  } catch (error) {
    if (/\.(gs|[cm]?js)$/i.test(file)) throw error;
    return parseTypeScript(script);
  }
}
