// These are text because a bundle has no second file to start, and because compilers rewrite `import()`.

const DESCRIBE = `const describe = (error) => Object.fromEntries(
  ['name', 'code', 'message', 'stack'].map((key) => [key, typeof error?.[key] === 'string' ? error[key] : '']),
);`;

/** Loads a module, and calls its plugins. It follows whatever it is sent, a request or a probe, with `free`. */
export const THREAD_SOURCE = `
const { parentPort, workerData: { specifier, members, maxLength } } = require('node:worker_threads');
${DESCRIBE}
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
      (error) => say({ type: 'threw', id, thrown: describe(error) }),
    );
    say({ type: 'free' });
  });
  say({ type: 'loaded', shapes: plugins.map((plugin) => ({
    name: typeof plugin === 'object' && typeof plugin?.name === 'string' ? plugin.name : null,
    types: Object.fromEntries(members.map((path) => [path, typeof find(plugin, path)[1]])),
  })) });
});`;

/**
 * The process around a thread, which only relays. A thread's memory limit is not enough: when one large
 * allocation passes it, as a growing Map's does, V8 aborts the whole process. It ends with its parent, even
 * during an endless loop, and not before: a Ctrl-C leaves the service its plugins while it drains.
 */
export const PROCESS_SOURCE = `// Moderato plugin
${DESCRIBE}
process.on('disconnect', () => process.kill(process.pid, 'SIGKILL'));
for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.on(signal, () => {});
process.once('message', ({ source, options }) => {
  const say = (message) => process.send(message, () => {});
  const worker = new (require('node:worker_threads').Worker)(source, options);
  process.on('message', (message) => worker.postMessage(message));
  worker.on('message', say);
  worker.on('error', (error) => say({ type: 'crashed', thrown: describe(error) }));
  worker.on('exit', (code) => say({ type: 'exited', code }));
});`;
