import { Columns, type Sql } from '@moderato/database';
import { settle, type Award, type Claim, type Member, type Totals } from './awards';

const MEMBER = new Columns({
  site: 'text',
  user_id: 'text',
  points: 'integer',
  comments: 'integer',
  reactions: 'integer',
  earned: 'jsonb',
});
const AWARD = new Columns({
  comment_id: 'uuid',
  user_id: 'text',
  kind: 'text',
  site: 'text',
  points: 'integer',
  stands: 'boolean',
  revision: 'integer',
  sequence: 'integer',
});

const memberKey = ({ site, user_id }: Member | Claim) => `${site} ${user_id}`;
const awardKey = ({ comment_id, kind, user_id }: Award | Claim) => `${comment_id} ${kind} ${user_id}`;

export async function totalsOf(sql: Sql, site: string, userId: string): Promise<Totals> {
  const query = 'SELECT points, comments, reactions FROM members WHERE site = $1 AND user_id = $2';
  return (await sql.query<Totals>(query, [site, userId]))[0] ?? { points: 0, comments: 0, reactions: 0 };
}

/** Whoever changes awards first locks their members, in this order, after any comments that they lock. */
export function lockMembers(
  transaction: Sql,
  members: Pick<Member, 'site' | 'user_id'>[],
): Promise<Member[]> {
  return transaction.query<Member>(
    `INSERT INTO members (site, user_id) SELECT DISTINCT * FROM unnest($1::text[], $2::text[]) ORDER BY 1, 2
     ON CONFLICT (site, user_id) DO UPDATE SET points = members.points RETURNING *`,
    [members.map(({ site }) => site), members.map(({ user_id }) => user_id)],
  );
}

/** Applies claims in order, but for those about a comment that is deleted or purged. */
export async function recordClaims(transaction: Sql, claims: Claim[]): Promise<void> {
  if (claims.length === 0) return;
  const members = new Map((await lockMembers(transaction, claims)).map((row) => [memberKey(row), row]));
  const open = await transaction.query<Claim & { known: Award | null }>(
    `SELECT claim.*, (
       SELECT to_json(awards) FROM awards WHERE (comment_id, user_id, kind) = (claim.comment_id, claim.user_id, claim.kind)
     ) AS known
     FROM unnest($1::uuid[], $2::text[], $3::text[]) AS claim (comment_id, user_id, kind)
     WHERE (SELECT status FROM comments WHERE id = claim.comment_id) <> 'deleted'`,
    (['comment_id', 'user_id', 'kind'] as const).map((field) => claims.map((claim) => claim[field])),
  );
  const awards = new Map(open.map((row) => [awardKey(row), row.known ?? undefined]));

  for (const claim of claims) {
    const before = members.get(memberKey(claim));
    if (!before || !awards.has(awardKey(claim))) continue;
    const [member, award] = settle(before, awards.get(awardKey(claim)), claim);
    members.set(memberKey(claim), member);
    awards.set(awardKey(claim), award);
  }

  const parameters: unknown[] = [];
  const settled = [...awards.values()].filter((award) => award !== undefined);
  await transaction.query(
    `WITH awarded AS (
       INSERT INTO awards (${AWARD.names}) ${AWARD.bind(settled, parameters)}
       ON CONFLICT (comment_id, user_id, kind) DO UPDATE
       SET (points, stands, revision, sequence) = (excluded.points, excluded.stands, excluded.revision, excluded.sequence)
     )
     INSERT INTO members (${MEMBER.names}) ${MEMBER.bind([...members.values()], parameters)}
     ON CONFLICT (site, user_id) DO UPDATE
     SET (points, comments, reactions, earned) = (excluded.points, excluded.comments, excluded.reactions, excluded.earned)`,
    parameters,
  );
}
