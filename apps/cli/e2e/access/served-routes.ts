const API = '/api/v1/';

/** A route's name, less the names of its parameters, which a router does not keep. */
export function shapeOf(route) {
  return route.replace(API, '').replace(/{\w+}|:\w+(\|:\w+)*/g, '{}');
}

/** Every route in the OpenAPI document, and every one that the servers have without saying so. */
export async function servedRoutes(platform) {
  const { paths } = (await platform.anyone.get('/api/openapi.json')).body;
  const documented = Object.entries(paths).flatMap(([path, item]) =>
    Object.keys(item).map((method) => `${method.toUpperCase()} ${path}`),
  );
  // A service's other paths are for its own port: the gateway forwards none of them.
  const forwarded = [...platform.services.values()]
    .flatMap(({ http }) => routesOf(http))
    .filter((route) => route.includes(API) || / \/1\.\d\//.test(route));
  return [...new Set([...documented, ...forwarded, ...routesOf(platform.gateway)].map(shapeOf))];
}

/** Fastify gives its routes only as a drawing of a tree, with four columns to a level. */
function routesOf(server) {
  const parts = [];
  return server
    .printRoutes()
    .trim()
    .split('\n')
    .flatMap((line) => {
      const [, indent, part, methods = ''] = /^(.*?)[├└]── (.*?)(?: \(([A-Z, ]+)\))?$/.exec(line);
      parts.splice(indent.length / 4, Infinity, part);
      const own = methods.split(', ').filter((method) => method && method !== 'HEAD');
      return own.map((method) => `${method} ${parts.join('')}`);
    });
}
