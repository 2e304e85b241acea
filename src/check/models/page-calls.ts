import type { Machine } from '../flow/machine';
import { variableIn } from '../flow/scope';
import { fieldOf } from '../flow/values/dictionaries';
import { anyNumberOf, elementAt, slotsOf } from '../flow/values/lists';
import { eachOf, service, UNDEFINED } from '../flow/values/shape';
import type { Elements, Shape, Slot } from '../flow/values/types';
import { newSource } from '../flow/values/unknowns';
import { isService } from './platform';
import { handOver } from './unseen-code';

const withFields = (shape: Shape): Shape =>
  shape.flatMap((value) => [value, ...(value.kind === 'dictionary' ? fieldOf(value, undefined) : [])]);

/** A call on `google.script.run`: it sets a handler, or runs a function of the server with the page's values. */
export function callRunner(machine: Machine, name: string, args: Elements): Shape {
  const { memory } = machine;
  if (/^with(SuccessHandler|FailureHandler|UserObject)$/.test(name)) {
    memory.aside(() => machine.call(elementAt(args, 0), anyNumberOf([{ shape: newSource('parameter') }])));
    return service('Runner');
  }
  // A form element, or whatever else the browser gave, arrives as data that we cannot see.
  const received = ({ shape, node }: Slot, index: number): Slot => ({
    node,
    shape: eachOf(shape, (value) =>
      isService(value, 'Foreign') ? newSource('parameter', { source: `${name} ${index}` }) : [value],
    ),
  });
  const placed = args.placed.map((slot, index) => slot && received(slot, index));
  const target = variableIn(machine.serverGlobals, name)?.current;
  memory.aside(() => {
    // What is still empty here, another of the page's handlers has most likely filled.
    handOver(machine, anyNumberOf(slotsOf(args).map(({ shape }) => ({ shape: withFields(shape) }))), false);
    if (target) machine.call(target, { ...args, placed });
  });
  return UNDEFINED;
}
