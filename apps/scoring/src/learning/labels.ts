import { Database, type Sql } from '@moderato/database';
import { MAX_LABELS_PER_CLASS, type Label } from '@moderato/filters';
import { exampleOf, type Sample } from '@moderato/spam-model';
import { Injectable } from '@nestjs/common';

export interface Lesson {
  /** A revision's name, or a taught example's. A site has one label for each. */
  id: string;
  /** Null takes the label back. */
  label: Label | null;
  sample: Sample;
  /** When it was given, unless that is now. */
  at?: string;
}

/** What people have said is spam and what is not. It holds hashed features, and no text. */
@Injectable()
export class Labels {
  constructor(private readonly database: Database) {}

  /** Returns how many labels are new, changed or gone. If any are, the site's model is due to be trained again. */
  async set(sql: Sql, site: string, lessons: Lesson[]): Promise<number> {
    const rows = [...new Map(lessons.map((lesson) => [lesson.id, lesson])).values()].map(
      ({ id, label, sample, at }) => ({
        id,
        at,
        label,
        example: label && Buffer.from(exampleOf(sample)).toString('base64'),
      }),
    );
    const [counted] = await sql.query<{ changes: number }>(
      `WITH given AS (SELECT * FROM json_to_recordset($2) AS given (id text, label text, example text, at timestamptz)),
       gone AS (DELETE FROM labels WHERE site = $1 AND id IN (SELECT id FROM given WHERE label IS NULL) RETURNING id),
       stored AS (
         INSERT INTO labels (site, id, label, example, labelled_at)
         SELECT $1, id, label, decode(example, 'base64'), coalesce(at, now()) FROM given WHERE label IS NOT NULL
         ON CONFLICT (site, id) DO UPDATE SET label = excluded.label, example = excluded.example, labelled_at = now()
         WHERE (labels.label, labels.example) <> (excluded.label, excluded.example)
         RETURNING id
       ),
       changed AS (TABLE gone UNION ALL TABLE stored),
       due AS (
         INSERT INTO site_models (site) SELECT $1 WHERE EXISTS (TABLE changed)
         ON CONFLICT (site) DO UPDATE SET wanted = site_models.wanted + 1
       )
       SELECT count(*)::integer AS changes FROM changed`,
      [site, JSON.stringify(rows)],
    );
    return counted?.changes ?? 0;
  }

  latest(site: string): Promise<{ example: Uint8Array; label: Label }[]> {
    return this.database.query(
      `SELECT latest.* FROM unnest(ARRAY['spam', 'ham']) AS class, LATERAL (
         SELECT example, label FROM labels WHERE site = $1 AND label = class ORDER BY labelled_at DESC, id LIMIT $2
       ) AS latest`,
      [site, MAX_LABELS_PER_CLASS],
    );
  }
}
