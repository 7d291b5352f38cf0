import { Times } from '../time/times';
import { cs } from './cs';
import { en, type Messages } from './en';

export interface Language {
  locale: string;
  t: Messages;
  times: Times;
}

/** Czech, or else English. An English tag keeps its region, for the form of dates. */
export function languageOf(tag: string): Language {
  const isCzech = /^cs\b/i.test(tag);
  const t = isCzech ? cs : en;
  const locale = isCzech ? 'cs' : (/^en-[a-z]{2}\b/i.exec(tag)?.[0] ?? 'en');
  return { locale, t, times: new Times(locale, t.justNow) };
}
