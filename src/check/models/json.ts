import type { Machine } from '../flow/machine';
import { fieldsOf, newDictionary } from '../flow/values/dictionaries';
import { currentElements, newList } from '../flow/values/lists';
import { eachOf, isContainer, union, UNKNOWN } from '../flow/values/shape';
import type { Elements, Scalar, Shape, Slot, Trace, Value } from '../flow/values/types';
import { newSource, noteUse } from '../flow/values/unknowns';

const MAX_DEPTH = 4;

function deepCopy(machine: Machine, shape: Shape, depth = MAX_DEPTH): Shape {
  const copy = (inner: Shape): Shape => deepCopy(machine, inner, depth - 1);
  const copySlot = (slot: Slot): Slot => ({ shape: copy(slot.shape) });
  return eachOf(shape, (value) => {
    machine.memory.clock++;
    if (!isContainer(value)) return value.kind === 'scalar' || value.kind === 'unknown' ? [value] : UNKNOWN;
    if (depth === 0 || machine.isStrained()) return [value];
    if (value.kind === 'list') {
      const { placed, more, exact } = currentElements(machine, value);
      const elements = { placed: placed.map((slot) => slot && copySlot(slot)), more: more.map(copySlot), exact };
      return newList(machine, elements, value);
    }
    const { named, others } = fieldsOf(value);
    const fields = { named: new Map([...named].map(([name, field]) => [name, copy(field)])), others: copy(others) };
    return [newDictionary(machine, fields, { isGuess: value.isGuess })];
  });
}

/** What scripts call text whose way to the parser we have lost. */
const CHANNEL_NAMES: [Trace['channel'], RegExp][] = [
  ['own', /cache|stor(ed|age)|saved|prop/i],
  ['posted', /post|param|request/i],
  ['fetched', /content|body|payload|response/i],
];

const isArgument = (value: Value): boolean =>
  value.kind === 'unknown' && value.origin === 'parameter' && !value.trace?.parent;

function channelOf(text: Shape, name: string): Trace['channel'] {
  const received = text.find((value): value is Scalar => value.kind === 'scalar' && !!value.channel);
  if (received) return received.channel;
  if (text.some(isArgument)) return 'own';
  const named = CHANNEL_NAMES.find(([, pattern]) => pattern.test(name));
  if (named) return named[0];
  // Other text that the script computes is most often from a cell, a cache or a property.
  const isComputed = text.some((value) => value.kind === 'scalar' && !value.literal);
  return isComputed ? 'own' : 'fetched';
}

export function parsedJson(machine: Machine, text: Shape, args: Elements): Shape {
  const hasReviver = args.placed.length > 1;
  const originals = text.flatMap((value) => (value.kind === 'scalar' && value.json ? [value.json] : []));
  if (originals.length === text.length && !hasReviver) return deepCopy(machine, union(originals));
  const node = args.placed[0]?.node;
  const parsed = newSource('parsed', { channel: channelOf(text, node ? machine.textOf(node) : '') });
  // A reviver may make dates.
  if (hasReviver) noteUse(parsed, 'changed');
  return parsed;
}
