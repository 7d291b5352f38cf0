import { CHAIN } from '../archive/chains';

export const IS_ARCHIVED_LETTER = `${CHAIN} = '*' AND type = 'event.dead-lettered' AND personal IS NOT NULL`;

/** Each dead letter once: from its table, or else from the archive, which also has the repeats of an open one. */
export const LETTERS = `(
  SELECT id, consumer, topic, key, value, failed_at FROM dead_letters
  UNION ALL
  SELECT id, event #>> '{data,consumer}', event #>> '{data,topic}', subject, personal ->> 'value', time FROM events
  WHERE ${IS_ARCHIVED_LETTER} AND NOT EXISTS (SELECT FROM dead_letters WHERE dead_letters.id = events.id)
) AS letters`;

/** A letter has no site, and its record may be no JSON, so it is searched as text. */
export function isOfSite(value: string, site: string): string {
  return `strpos(${value}, '"site":"' || ${site} || '"') > 0`;
}
