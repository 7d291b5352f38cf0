import type { Sql } from '@moderato/database';
import { portableComment } from '@moderato/events';
import { z } from 'zod';
import type { Comment } from '../comments/comment';
import { withDefaults, type Target } from '../targets/target';

export const PAGE_SIZE = 500;

export const exportedComment = z.object({
  id: z.uuid().describe('On this site.'),
  parent_id: z.uuid().nullable(),
  ...portableComment.shape,
});

type Exported = z.infer<typeof exportedComment>;
type Row = Comment &
  Pick<Exported, 'origin_id' | 'parent_origin_id' | 'teaches'> & {
    description: Target['description'] | null;
  };

const originOf = (id: string) => `coalesce((SELECT origin_id FROM origins WHERE comment_id = ${id}), ${id})`;

/** A reply whose parent was purged goes under the nearest comment that is left above it. */
const PAGE = `
  SELECT page.*, coalesce(teaches, false) AS teaches, description,
    ${originOf('page.id')} AS origin_id, ${originOf('above')} AS parent_origin_id
  FROM (SELECT * FROM comments WHERE site = $1 AND id > $2 ORDER BY id LIMIT ${PAGE_SIZE}) AS page
  LEFT JOIN targets USING (site, target_type, target_id),
  LATERAL (SELECT coalesce((SELECT id FROM comments WHERE id = page.parent_id), attached_to) AS above) AS parent
  ORDER BY page.id`;

export async function exportedPage(sql: Sql, site: string, after: string): Promise<Exported[]> {
  return (await sql.query<Row>(PAGE, [site, after])).map(exported);
}

function exported(row: Row): Exported {
  const { id, parent_id, origin_id, parent_origin_id, target_type, target_id, description } = row;
  const { status, teaches, content, masked, author_id, author_role, author, profile } = row;
  return {
    id,
    parent_id,
    origin_id,
    parent_origin_id,
    target_type,
    target_id,
    target: description && withDefaults(description),
    status,
    teaches: teaches && (status === 'visible' || status === 'spam'),
    content,
    masked: masked && { content: masked.content, name: masked.name },
    author: {
      id: author_id,
      role: author_role,
      ...author,
      ...(profile ?? { username: null, avatar_url: null, first_name: null, last_name: null }),
    },
    created_at: row.created_at.toISOString(),
    edited_at: row.edited_at?.toISOString() ?? null,
  };
}
