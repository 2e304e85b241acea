import type { Node } from 'acorn';
import { sightingsAt } from './faults/cells';
import { joinedObjectFaults } from './faults/joined-objects';
import { nestedValueFaults } from './faults/nested-values';
import { reportFile, type Problem } from './faults/report';
import { misfitAt, sizeFault } from './faults/sizes';
import { Interpreter } from './flow/interpreter';
import type { Write } from './flow/machine';
import { Project } from './flow/project';
import { writeNameOf } from './models/write-calls';
import { callsServer, isMinifiedLibrary } from './parsing/page';
import { isPage, parseScript, ScriptSyntaxError, type ParsedScript, type Script } from './parsing/parse';
import { Sources } from './parsing/source';
import { fileOf } from './parsing/syntax';
import type { Fault, Sighting } from './sighting';

export { ScriptSyntaxError, type Script } from './parsing/parse';
export { Source } from './parsing/source';
export type { Problem } from './faults/report';

export interface CheckResult {
  /** Writes that put an array or object in one cell, or that throw. */
  problems: Problem[];
  /** Writes that may put one there, where the script does not show what the value is. */
  hints: Problem[];
}

export interface ProjectResult extends CheckResult {
  /** One for each file that could not be parsed, and was left out. */
  errors: ScriptSyntaxError[];
}

const UNFINISHED =
  'The code from here is too large or too deeply nested to check to its end. Split it into smaller functions.';

function faultsOf(scripts: ParsedScript[], sources: Sources): Fault[] {
  const pages = new Set(scripts.filter((script) => script.isPage).map(({ program }) => fileOf(program)));
  const isOnServer = (node: Node): boolean => !pages.has(fileOf(node));
  const sightings: Sighting[] = [];
  const reached = new Set<Node>();
  const sizeFaults = new Map<Node, Fault>();
  let settled = new Set<Node>();
  const noteWrite = (write: Write): void => {
    if (settled.has(write.call) || !isOnServer(write.call)) return;
    reached.add(write.call);
    for (const sighting of sightingsAt(machine, write)) sightings.push(sighting);
    const misfit = misfitAt(machine, write);
    if (misfit) sizeFaults.set(write.call, sizeFault(sources, write, misfit));
  };
  const machine: Interpreter = new Interpreter((node) => sources.textOf(node), noteWrite);

  const project = new Project(machine, scripts);
  const writeCalls = project.survey.calls.filter((call) => writeNameOf(call) && isOnServer(call));
  if (writeCalls.length > 0) project.run();
  if (writeCalls.some((call) => !reached.has(call))) {
    // A placeholder such as `API_KEY = ''` often guards the very write that is faulty.
    settled = new Set(reached);
    machine.trustsSettings = false;
    project.run();
  }

  const canChange = (node: Node): boolean => isOnServer(node) && !machine.readElements.has(node);
  const nested = nestedValueFaults(sources, sightings, project.survey, canChange);
  // An array in one cell is often why a row is too short, and then its fix mends both.
  const hasNested = new Set<Node>(
    sightings.filter((each) => each.nested.some(({ isSure }) => isSure)).map(({ write }) => write.call),
  );
  const unfinished = new Map(
    [...project.unfinished]
      .reverse()
      .filter(isOnServer)
      .map((node) => [fileOf(node), node]),
  );
  return [
    ...nested,
    ...joinedObjectFaults(sources, sightings, project.survey, (node) => machine.joinedAsPlain.has(node)),
    ...[...sizeFaults].filter(([call]) => !hasNested.has(call)).map(([, fault]) => fault),
    ...[...unfinished.values()].map((node): Fault => ({ severity: 'hint', node, message: UNFINISHED, edits: [] })),
  ];
}

/** Checks files that share their globals, as those of one Apps Script project do. It never runs them. */
export function checkProject(scripts: Script[]): ProjectResult {
  const result: ProjectResult = { problems: [], hints: [], errors: [] };
  const hasClient = scripts.some((script) => isPage(script) && callsServer(script.source));
  const parsed = scripts.flatMap((script) => {
    try {
      const isLeftOut = isPage(script) && (!hasClient || isMinifiedLibrary(script.source));
      return isLeftOut ? [] : [parseScript(script)];
    } catch (error) {
      if (!(error instanceof ScriptSyntaxError)) throw error;
      if (!isPage(script) || callsServer(script.source)) result.errors.push(error);
      return [];
    }
  });
  const sources = new Sources(scripts);
  const faults = faultsOf(parsed, sources);
  for (const [file, source] of sources.byFile) {
    const own = faults.filter(({ node }) => fileOf(node) === file);
    for (const { severity, ...problem } of reportFile(file, source, own)) result[`${severity}s`].push(problem);
  }
  return result;
}

/** As `checkProject`, but it throws the first syntax error. */
export function checkScripts(scripts: Script[]): CheckResult {
  const { errors, ...result } = checkProject(scripts);
  if (errors[0]) throw errors[0];
  return result;
}

export const checkScript = (source: string, file: string): CheckResult => checkScripts([{ file, source }]);
