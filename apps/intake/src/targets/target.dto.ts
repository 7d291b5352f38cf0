import { BooleanField, PageQuery, Rule, TextField } from '@moderato/http';
import { AKISMET_TYPE_PREFIX } from '@moderato/policy';
import { z } from 'zod';
import { isWebAddress } from '../comments/web-address';
import { readPublicationTime } from './publication-time';
import type { Description } from './target';

const mayBeBlank = { optional: true, blank: true };
const blankOr = (isValid: (text: string) => boolean) => (text: string) => text === '' || isValid(text);

/** So no route lists what came through the Akismet API, or adds to it. */
const OWN_TYPE: [RegExp, string] = [
  new RegExp(`^(?!${AKISMET_TYPE_PREFIX})`),
  `a type that does not start with "${AKISMET_TYPE_PREFIX}"`,
];

export const TARGET_TYPE = { max: 30, pattern: OWN_TYPE, example: 'article' };
export const TARGET_URL_MAX = 2000;
export const TARGET_ID = { max: 128, example: '45' };

export class TargetName {
  @TextField(TARGET_TYPE)
  target_type!: string;

  @TextField(TARGET_ID)
  target_id!: string;
}

export class TargetsQuery extends PageQuery {
  @TextField({ ...TARGET_TYPE, optional: true })
  target_type?: string;
}

export class TargetFields {
  @TextField({ max: 500, ...mayBeBlank, example: 'On moderation' })
  title?: string | null;

  @Rule('must be an http or https URL', blankOr(isWebAddress))
  @TextField({ max: TARGET_URL_MAX, ...mayBeBlank, example: 'https://blog.example/45' })
  url?: string | null;

  @Rule(
    'must be an RFC 3339 time or a date, such as 2026-05-01T09:30:00Z or 2026-05-01',
    blankOr((text) => readPublicationTime(text) !== undefined),
  )
  @TextField({
    max: 40,
    ...mayBeBlank,
    example: '2026-05-01T09:30:00Z',
    description: 'RFC 3339, or a date, which means midnight UTC.',
  })
  published_at?: string | null;

  @BooleanField({ optional: true, example: true, description: 'Default true.' })
  comments_enabled?: boolean | null;

  @Rule('must be an e-mail address', blankOr((text) => z.regexes.html5Email.test(text)))
  @TextField({
    max: 320,
    ...mayBeBlank,
    example: 'writer@blog.example',
    description: 'Gets mail about comments.',
  })
  owner_email?: string | null;
}

/** The fields that have a value. Null and blank count as left out. */
export function givenFields(fields: TargetFields): Partial<Description> {
  const { title, url, published_at, comments_enabled, owner_email } = fields;
  return {
    ...(title?.trim() && { title: title.trim() }),
    ...(url && { url }),
    ...(published_at && { published_at: readPublicationTime(published_at) }),
    ...(typeof comments_enabled === 'boolean' && { comments_enabled }),
    ...(owner_email && { owner_email }),
  };
}
