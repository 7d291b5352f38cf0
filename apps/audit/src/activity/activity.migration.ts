import { ERASURE_TYPE } from '@moderato/archive';
import { sqlMigration } from '@moderato/database';

// The parts of the trigger below.

/** Longer than any real id or name, and short enough for an index, which would otherwise refuse the event itself. */
const MAX_KEY_LENGTH = 300;

const KIND = `CASE
  WHEN type = 'comment.submitted' THEN CASE WHEN data ->> 'edit' IS NULL THEN 'comment' ELSE 'edit' END
  WHEN type = 'comment.decided' THEN CASE
    WHEN data -> 'automatic' <> 'null' THEN 'automatic'
    WHEN data -> 'ruling' = 'null' THEN 'report_hold'
    WHEN data #>> '{ruling,undo}' IS NULL THEN 'ruling'
    ELSE 'undo' END
  WHEN type = 'staff.configured' AND data ->> 'changed_site' IS NULL THEN 'account'
  ELSE type END`;

const TRAITS = `array_remove(ARRAY[
  CASE WHEN type = 'ban.changed' AND actor ->> 'kind' = 'policy' THEN 'by_policy' END,
  CASE WHEN actor ->> 'kind' = 'commenter' AND actor ->> 'id' = user_id THEN 'by_author' END,
  CASE WHEN data #>> '{automatic,facts,restraint}' IS NOT NULL THEN 'restrained' END,
  CASE WHEN data #>> '{ruling,ban_id}' IS NOT NULL THEN 'with_ban' END,
  CASE WHEN data ->> 'with_comment_id' IS NOT NULL THEN 'with_parent' END,
  CASE WHEN type = 'ban.changed' AND data -> 'shadow' = 'true' THEN 'shadow' END,
  CASE WHEN type = 'ban.changed' AND data -> 'until' = 'null' THEN 'permanent' END,
  CASE WHEN type = 'appeal.changed' AND data -> 'comment_id' = 'null' THEN 'against_ban' END
], NULL)`;

/** A decision by the policy stands where its text was written, and no clock puts a ruling before that. */
const AT = `CASE WHEN type = 'comment.submitted' OR data -> 'automatic' <> 'null' THEN coalesce(written_at, time)
                 ELSE greatest(time, written_at) END`;

/** A name that was sent with the operator's token is taken on trust, so it can never pass for a staff id. */
const ACTOR = `CASE actor ->> 'kind'
  WHEN 'commenter' THEN 'user:' || nullif(actor ->> 'id', user_id)
  WHEN 'operator' THEN 'name:' || (actor ->> 'name')
  ELSE actor ->> 'id' END`;

/** An account belongs to no site. What happens to it shows on those where it has a role; a deleted one has none. */
const SITES = `CASE
  WHEN type <> 'staff.configured' THEN jsonb_build_array(site)
  WHEN data ->> 'changed_site' IS NOT NULL THEN jsonb_build_array(data -> 'changed_site')
  WHEN data -> 'is_operator' = 'true' OR data ->> 'change' = 'operator_changed' THEN '["*"]'
  WHEN data ->> 'change' = 'deleted' THEN '[""]'
  ELSE jsonb_path_query_array(data, '$.roles[*].site') END`;

/**
 * A narrow row for each archived event, with what timelines, reports and backtests look it up by. It is written with
 * the event, so that it is never behind, and has nothing of the personal part, so that erasing changes no figure.
 */
export const activityMigration = sqlMigration(
  'Activity',
  '2026-12-19T02:00Z',
  `CREATE TABLE activity (
     event_id uuid NOT NULL,
     at timestamptz NOT NULL,
     revision bigint NOT NULL,
     sequence bigint NOT NULL,
     site text COLLATE "C" NOT NULL,
     about text COLLATE "C" NOT NULL,
     type text NOT NULL,
     kind text NOT NULL,
     outcome text,
     traits text[] NOT NULL,
     amount integer NOT NULL,
     undoes bigint,
     filed_at timestamptz,
     user_id text COLLATE "C",
     actor text COLLATE "C",
     PRIMARY KEY (about, event_id, site)
   );
   CREATE INDEX ON activity (site, at);
   CREATE INDEX ON activity (site, user_id) WHERE user_id IS NOT NULL;
   CREATE INDEX ON activity (site, actor, at) WHERE actor IS NOT NULL;
   CREATE INDEX ON activity (site, type, at) WHERE type NOT LIKE 'comment.%';

   CREATE FUNCTION note_activity() RETURNS trigger LANGUAGE plpgsql SET search_path FROM CURRENT AS $$ BEGIN
     WITH parsed AS MATERIALIZED (
       SELECT id, type, site, subject, time, event::jsonb -> 'data' AS data FROM archived
       WHERE type NOT IN ('comment.scored', '${ERASURE_TYPE}', 'erasure.identified', 'erasure.listed', 'erasure.applied')
         AND (site IS NOT NULL OR type = 'staff.configured')
     )
     INSERT INTO activity
     SELECT id, ${AT},
            coalesce((data ->> 'revision')::bigint, 0), coalesce((data ->> 'sequence')::bigint, 0),
            shown_on, coalesce(data ->> 'comment_id', data ->> 'staff_id', subject), type, ${KIND},
            coalesce(data #>> '{automatic,action}', data ->> 'status', data ->> 'outcome', data ->> 'change'),
            ${TRAITS}, coalesce(jsonb_array_length(data -> 'report_ids'), 1),
            (data #>> '{ruling,undo,sequence}')::bigint, (data ->> 'filed_at')::timestamptz,
            left(user_id, ${MAX_KEY_LENGTH}), left(${ACTOR}, ${MAX_KEY_LENGTH})
     FROM parsed,
       LATERAL (SELECT coalesce(data #>> '{edit,at}', data ->> 'submitted_at')::timestamptz AS written_at,
                       coalesce(data ->> 'author_id', data ->> 'user_id', data ->> 'reporter_id') AS user_id,
                       coalesce(data -> 'by', data #> '{edit,by}') AS actor) AS parts,
       jsonb_array_elements_text(${SITES}) AS shown_on
     ON CONFLICT DO NOTHING;
     RETURN NULL;
   END $$;
   CREATE TRIGGER note_activity AFTER INSERT ON events REFERENCING NEW TABLE AS archived
     FOR EACH STATEMENT EXECUTE FUNCTION note_activity()`,
);
