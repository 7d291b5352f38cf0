import { connect } from '@moderato/database';

export async function runSql(url: string, statement: string): Promise<void> {
  const client = await connect(url);
  await client.query(statement).finally(() => client.end());
}
