import { z } from 'zod';
import { shapeSchema, type Method } from '../loading/shape';
import { thrownSchema } from './thrown';

export const MAX_ANSWER_LENGTH = 500_000;

export interface Request {
  plugin: string;
  method: Method;
  args: unknown[];
}

export const messageSchema = z.discriminatedUnion('type', [
  z.object({ type: z.literal('loaded'), shapes: z.array(shapeSchema) }),
  z.object({ type: z.literal('free') }),
  z.object({ type: z.literal('answered'), id: z.int(), json: z.string().optional() }),
  z.object({ type: z.literal('threw'), id: z.int(), thrown: thrownSchema }),
]);

export type Reply = Extract<z.infer<typeof messageSchema>, { id: number }>;

/**
 * All that runs in a thread. It is text because a bundle has no second file to start, and because compilers
 * rewrite `import()`. It follows whatever it is sent, a request or an empty probe, with `free`.
 */
export const THREAD_SOURCE = `
const { parentPort, workerData: { specifier, members, maxLength } } = require('node:worker_threads');
// Standard output belongs to the command.
globalThis.console = new console.Console(process.stderr);
// A turn later, so that a rejection which the plugin left unhandled ends the thread first.
const say = (message) => setImmediate(() => parentPort.postMessage(message));
const find = (plugin, path) => path.split('.').reduce(([, owner], key) => [owner, owner?.[key]], [, plugin]);

import(specifier).then((module) => {
  const plugins = [module.default].flat();
  async function run({ plugin, method, args }) {
    const [owner, member] = find(plugins.find(({ name }) => name === plugin), method);
    const answer = await member.apply(owner, args);
    return method === 'feedback' ? undefined : JSON.stringify(answer)?.slice(0, maxLength + 1);
  }
  parentPort.on('message', ({ id, request }) => {
    if (request) run(request).then(
      (json) => say({ type: 'answered', id, json }),
      (error) => say({ type: 'threw', id, thrown: Object.fromEntries(
        ['name', 'message', 'stack'].map((key) => [key, typeof error?.[key] === 'string' ? error[key] : '']),
      ) }),
    );
    say({ type: 'free' });
  });
  say({ type: 'loaded', shapes: plugins.map((plugin) => ({
    name: typeof plugin === 'object' && typeof plugin?.name === 'string' ? plugin.name : null,
    types: Object.fromEntries(members.map((path) => [path, typeof find(plugin, path)[1]])),
  })) });
});
`;
