import type { Sql } from '@moderato/database';
import { z } from 'zod';
import { isWebAddress } from '../comments/web-address';
import { textOf, withDefaults, type Description, type Target, type TargetKey } from '../targets/target';
import type { ImportedComment } from './imported-comment';

/** Registers the targets that the site has not described itself, and returns what gives each its description. */
export async function registerTargets(
  transaction: Sql,
  comments: ImportedComment[],
): Promise<(key: TargetKey) => Description | undefined> {
  const named = new Map<string, TargetKey & { description: Description | null }>();
  for (const { site, target_type, target_id, target } of comments) {
    const key = { site, target_type, target_id };
    if (!named.get(textOf(key))?.description)
      named.set(textOf(key), { ...key, description: target && sound(target) });
  }
  const targets = await transaction.query<Target>(
    `WITH named AS (SELECT * FROM json_populate_recordset(NULL::targets, $1)),
     added AS (
       INSERT INTO targets (site, target_type, target_id, description)
       SELECT site, target_type, target_id, description FROM named WHERE description IS NOT NULL
       ORDER BY target_type, target_id ON CONFLICT DO NOTHING RETURNING *
     )
     TABLE added UNION ALL
     SELECT found.* FROM named, LATERAL (
       SELECT * FROM targets
       WHERE (site, target_type, target_id) = (named.site, named.target_type, named.target_id) LIMIT 1
     ) AS found`,
    [JSON.stringify([...named.values()])],
  );
  const descriptions = new Map(targets.map((target) => [textOf(target), withDefaults(target.description)]));
  return (key) => descriptions.get(textOf(key));
}

/** A bad link or address costs its field, and not the comments. */
function sound({ url, owner_email, ...description }: Description): Description {
  return {
    ...description,
    url: url !== null && isWebAddress(url) ? url : null,
    owner_email: owner_email !== null && z.regexes.html5Email.test(owner_email) ? owner_email : null,
  };
}
