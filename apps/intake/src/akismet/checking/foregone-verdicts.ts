import { MAX_CONTENT_LENGTH } from '@moderato/policy';
import { characterCount } from '@moderato/text';
import { given } from '../../commenters/person';
import { verdict, type Answer } from '../protocol/answers';
import { isOn } from '../protocol/call';
import type { Fields } from '../protocol/fields';

const SPAM_VALUES = {
  comment_author: ['akismet-guaranteed-spam', 'viagra-test-123'],
  comment_author_email: ['akismet-guaranteed-spam@example.com'],
  comment_content: ['viagra-test-123'],
};

export function hasSpamTestValue(field: Fields): boolean {
  return Object.entries(SPAM_VALUES).some(([name, values]) => values.includes(field(name)?.trim() ?? ''));
}

/** What the protocol or a limit settles, before anything is stored. */
export function foregoneVerdict(field: Fields): Answer | undefined {
  if (isOn(field, 'is_test') && isOn(field, 'test_discard')) return verdict('rejected', { discard: true });
  if (hasSpamTestValue(field)) return verdict('spam');
  if (
    field('user_role')
      ?.split(',')
      .some((role) => role.trim() === 'administrator')
  )
    return verdict('visible');

  const honeypot = given(field('honeypot_field_name'));
  if (honeypot && given(field(honeypot))) return verdict('spam', { help: 'The honeypot was filled in.' });
  // Judging a part would pass whatever is hidden in the rest.
  if (characterCount(field('comment_content') ?? '') > MAX_CONTENT_LENGTH) {
    return verdict('held', { help: `The content is longer than ${MAX_CONTENT_LENGTH} characters.` });
  }
  return undefined;
}
