import pg from 'pg';

export async function query(
  { address }: { address: string },
  sql: string,
  values?: unknown[],
): Promise<unknown[]> {
  const client = new pg.Client(address);
  client.on('error', () => undefined);
  try {
    await client.connect();
    return (await client.query<Record<string, unknown>>(sql, values)).rows;
  } finally {
    await client.end();
  }
}
