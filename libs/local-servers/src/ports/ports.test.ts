import { once } from 'node:events';
import { createServer } from 'node:net';
import { assertPortFree, freePort } from './ports';

test('free ports differ from one another', async () => {
  const ports = await Promise.all(Array.from({ length: 50 }, freePort));

  expect(new Set(ports).size).toBe(50);
});

test('a port is refused while it is taken', async () => {
  const port = await freePort();
  const server = createServer().listen(port, '127.0.0.1');
  await once(server, 'listening');

  await expect(assertPortFree('127.0.0.1', port)).rejects.toThrow(
    `Port ${port} on 127.0.0.1 is already in use`,
  );

  await once(server.close(), 'close');
  await expect(assertPortFree('127.0.0.1', port)).resolves.toBeUndefined();
});

test('an impossible port or an address of another machine is explained', async () => {
  await expect(assertPortFree('127.0.0.1', 70_000)).rejects.toThrow('70000 is not a port');
  await expect(assertPortFree('192.0.2.1', 8080)).rejects.toThrow('not a name or address of this machine');
});
