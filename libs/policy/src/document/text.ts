import { parse } from 'yaml';

export const POLICY_LIMIT_BYTES = 2 * 1024 * 1024;

/** YAML, of which JSON is a part. An error gives the place, and not the line itself, which may hold a secret. */
export function parsePolicyText(text: string): unknown {
  try {
    return parse(text.replace(/\r\n?/g, '\n'), {
      schema: 'core',
      resolveKnownTags: false,
      logLevel: 'error',
    });
  } catch (error) {
    throw new SyntaxError((error as Error).message.split(/:?\n/)[0], { cause: error });
  }
}
