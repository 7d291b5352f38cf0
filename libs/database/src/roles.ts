import { messageOf, UserError } from '@moderato/settings';
import { createHmac } from 'node:crypto';
import pg from 'pg';
import { underLock } from './connection';

const MAX_IDENTIFIER_BYTES = 63;

/** Makes sure that the schema and the role that owns it exist, and returns the role's name. */
export function provisionSchema(url: string, schema: string): Promise<string> {
  return underLock(url, 'roles', (client) => provision(client, schema));
}

/** Gives each schema's role a login of its own, and returns the URL for each. Needs an administrator. */
export function provisionLogins(adminUrl: string, schemas: readonly string[]): Promise<Map<string, string>> {
  return underLock(adminUrl, 'roles', async (client) => {
    const urls = new Map<string, string>();
    for (const schema of schemas) {
      const url = new URL(adminUrl);
      const role = await provision(client, schema);
      url.username = role;
      url.password = createHmac('sha256', url.password).update(role).digest('hex');
      await client.query(`ALTER ROLE ${pg.escapeIdentifier(role)} LOGIN PASSWORD '${url.password}'`);
      urls.set(schema, url.href);
    }
    return urls;
  });
}

async function provision(client: pg.Client, schema: string): Promise<string> {
  const role = await roleFor(client, schema);
  const quoted = pg.escapeIdentifier(role);
  const exists = async (query: string, name: string) => (await client.query(query, [name])).rowCount === 1;
  try {
    if (!(await exists('SELECT FROM pg_roles WHERE rolname = $1', role))) {
      await client.query(`CREATE ROLE ${quoted}; GRANT ${quoted} TO CURRENT_USER`);
    }
    if (!(await exists('SELECT FROM pg_namespace WHERE nspname = $1', schema))) {
      await client.query(`CREATE SCHEMA ${pg.escapeIdentifier(schema)} AUTHORIZATION ${quoted}`);
    }
    await client.query(`SET ROLE ${quoted}; RESET ROLE`);
  } catch (error) {
    throw new UserError(
      `Cannot set up the role ${role} and the schema ${schema} (${messageOf(error)}). ` +
        'Give the user in DATABASE_URL CREATEROLE, or create both as docs/operations.md shows.',
    );
  }
  return role;
}

/** Roles belong to the whole server, so the database's name keeps two installs apart. */
async function roleFor(client: pg.Client, schema: string): Promise<string> {
  const { rows } = await client.query<{ name: string; encoding: string }>(
    "SELECT current_database() AS name, current_setting('server_encoding') AS encoding",
  );
  const [{ name, encoding } = { name: '', encoding: '' }] = rows;
  if (encoding !== 'UTF8') throw new UserError(`The database ${name} is encoded in ${encoding}, not UTF8.`);
  const role = `${name}_${schema}`;
  if (Buffer.byteLength(role) > MAX_IDENTIFIER_BYTES) {
    throw new UserError(
      `The database's name is too long: the role ${role} is over ${MAX_IDENTIFIER_BYTES} bytes.`,
    );
  }
  return role;
}
