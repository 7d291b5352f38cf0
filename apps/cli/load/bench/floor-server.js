// The floor: one INSERT for each request, and nothing else.
import fastify from 'fastify';
import pg from 'pg';

const [port, connectionString] = process.argv.slice(2);
const pool = new pg.Pool({ connectionString });
await pool.query('CREATE TABLE comments (id bigserial PRIMARY KEY, body jsonb NOT NULL)');

const server = fastify();
server.post('/comments', async (request, reply) => {
  const { rows } = await pool.query('INSERT INTO comments (body) VALUES ($1) RETURNING id', [request.body]);
  return reply.status(201).send(rows[0]);
});
await server.listen({ host: '127.0.0.1', port: Number(port) });
