import { z } from 'zod';
import { everyFilter } from './every-filter';
import { domainList, patternList, termList } from './text-lists';

/** Those of the naughty-words package. */
const LANGUAGES = [
  ...['ar', 'cs', 'da', 'de', 'en', 'eo', 'es', 'fa', 'fi', 'fil', 'fr', 'fr-CA', 'hi', 'hu'],
  ...['it', 'ja', 'kab', 'ko', 'nl', 'no', 'pl', 'pt', 'ru', 'sv', 'th', 'tlh', 'tr', 'zh'],
] as const;

const CATEGORIES = ['hate', 'threats', 'explicit', 'harassment'] as const;

export const linksConfig = z.strictObject({
  ...everyFilter('links'),
  soft_limit: z.int().min(0).max(1000).nullable().default(null).describe('More links than this are held.'),
  hard_limit: z.int().min(0).max(1000).nullable().default(null).describe('More links than this are spam.'),
  bare_domains: z.boolean().default(true).describe('Count bare and defanged domains as links.'),
  blocked_domains: domainList,
  allowed_domains: domainList,
  html: z.enum(['allow', 'hold', 'spam']).default('allow').describe('What an HTML tag leads to.'),
});

const ownLists = { words: termList, substrings: termList, patterns: patternList };

export const wordsConfig = z.strictObject({
  ...everyFilter('words'),
  mask: z
    .strictObject({
      languages: z.array(z.enum(LANGUAGES)).max(LANGUAGES.length).default(['en', 'cs']),
      ...ownLists,
    })
    .prefault({})
    .describe('What readers see as asterisks.'),
  hold: z
    .strictObject({
      categories: z
        .array(z.enum(CATEGORIES))
        .max(CATEGORIES.length)
        .default([...CATEGORIES]),
      ...ownLists,
    })
    .prefault({})
    .describe('What makes a comment wait for a moderator.'),
  spam: z.strictObject(ownLists).prefault({}).describe('What makes a comment spam.'),
  allow: termList,
});

export type LinksConfig = z.infer<typeof linksConfig>;
export type WordsConfig = z.infer<typeof wordsConfig>;
