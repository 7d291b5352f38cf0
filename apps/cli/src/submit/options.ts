import { UserError } from '@moderato/settings';
import { fileTargetId } from '../comment-files';
import type { Target } from './submission';

export interface SubmitOptions {
  url: string;
  key?: string;
  textColumn?: string;
  authorColumn?: string;
  encoding?: string;
  delimiter?: string;
  targetType: string;
  targetId?: string;
  concurrency: number;
  wait: number;
  verdicts?: string;
  json?: boolean;
  strict?: boolean;
}

export function siteKey(options: SubmitOptions): string {
  const key = options.key?.trim();
  if (!key) throw new UserError("Give the site's API key with --key or MODERATO_KEY.");
  if (!/^[!-~]+$/.test(key)) throw new UserError('The key has a space or a character that no API key has.');
  return key;
}

export function defaultTarget(path: string, { targetType, targetId }: SubmitOptions): Target {
  return { type: targetType, id: targetId ?? fileTargetId(path) };
}
