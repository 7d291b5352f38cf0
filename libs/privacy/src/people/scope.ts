import type { Sql } from '@moderato/database';
import type { IdKind } from '@moderato/events';
import { ANONYMOUS_PREFIX } from '@moderato/policy';
import type { Person } from './person';

export const BATCH_SIZE = 500;

// A statement about a person may use any of these.
export const SITE = '$1';
export const USER = '$2';
export const EMAILS = '$3';
/** A range of time. An erasure's ends at its request. */
export const PERIOD = '$4';
export const IDS = '$5';

/** Postgres wants a type for each parameter, also for one that a statement leaves unused. */
const TYPES = `WITH scope AS (SELECT ${SITE}::text, ${USER}::text, ${EMAILS}::text[], ${PERIOD}::tstzrange, ${IDS}::uuid[])`;

export interface Scope {
  site: string;
  person: Person;
  from?: string | null;
  to?: string | null;
}

/** Some of a person's rows: found by who they are, or by a page of `IDS` of what is known to be theirs. */
export interface Rows {
  of: 'person' | IdKind;
  from: string;
  where: string;
}

/** An SQL condition: whoever this id names is the person, or is nobody whom the site has vouched for. */
export function isNoOtherMember(id: string): string {
  return `(${id} IS NULL OR ${id} = ${USER} OR starts_with(${id}, '${ANONYMOUS_PREFIX}'))`;
}

export function queryIn<Row = never>(
  sql: Sql,
  { site, person, from, to }: Scope,
  statement: string,
  ids: string[] = [],
): Promise<Row[]> {
  const parameters = [site, person.user_id, person.emails, `[${from ?? ''},${to ?? ''})`, ids];
  return sql.query<Row>(`${TYPES} ${statement.replace(/^\s*WITH /, ', ')}`, parameters);
}
