/**
 * Starts the target type of all that came through the Akismet API, which may be a contact form's message or a
 * sign-up. The site keeps its own copy, shows it and mails about it, so we do neither.
 */
export const AKISMET_TYPE_PREFIX = 'akismet:';

/** For checks with `is_test`. They are judged like others, and nothing learns from them. */
export const AKISMET_TEST_TYPE = `${AKISMET_TYPE_PREFIX}is_test`;

export function isViaAkismet(targetType: string): boolean {
  return targetType.startsWith(AKISMET_TYPE_PREFIX);
}
