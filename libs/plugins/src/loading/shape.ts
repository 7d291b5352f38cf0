import { z } from 'zod';

export const FILTER_METHODS = ['allow', 'check', 'moderate', 'notify', 'feedback'] as const;
const FIELD_METHODS = ['field.render', 'field.verify'] as const;
const METHODS = [...FILTER_METHODS, ...FIELD_METHODS];
export type Method = (typeof METHODS)[number];

/** What a thread looks for in each plugin that it has loaded. */
export const MEMBERS = [...METHODS, 'field'];

/** A plugin as its thread sees it: the `typeof` of each member. */
export const shapeSchema = z.object({ name: z.string().nullable(), types: z.record(z.string(), z.string()) });
export type Shape = z.infer<typeof shapeSchema>;

const NAME = /^[a-z][\w-]{0,59}$/i;

export function methodsOf({ types }: Shape): Method[] {
  return METHODS.filter((method) => types[method] === 'function');
}

/** What keeps a module's default export from being a list of plugins. */
export function faultIn(shapes: Shape[]): string | undefined {
  if (shapes.length === 0) return 'its default export is an empty list';
  return shapes.map(faultInOne).find((fault) => fault !== undefined);
}

function faultInOne(shape: Shape): string | undefined {
  const { name, types } = shape;
  if (name === null)
    return 'its default export must be a plugin, which is an object with a name, or a list of them';
  if (!NAME.test(name)) return "a plugin's name is a letter, then up to 59 letters, digits, - and _";
  const has = (member: string) => types[member] !== 'undefined';
  const expected = [...FILTER_METHODS.filter(has), ...(has('field') ? FIELD_METHODS : [])];
  if (expected.length === 0) return `the plugin ${name} has none of ${FILTER_METHODS.join(', ')} and field`;
  const wrong = expected.find((method) => types[method] !== 'function');
  return wrong && `${wrong} of the plugin ${name} is not a function`;
}
