import { MAX_HOST_LENGTH } from '@moderato/text';
import { parse } from 'tldts';

const set = (words: string) => new Set(words.split(' '));

/** Endings that are seldom a word, a file type or a property. */
const PLAIN_ENDINGS = set(
  'com org net edu gov biz xyz icu io co ly gl gg tv tk cf gq ru su ua kz cn jp kr tw hk vn sg lk pk ir tr ' +
    'uk eu de cz sk hu ro fr nl ch dk fi gr pt br mx ca au nz рф',
);
/** Words that spam favours as endings. They count after a name that is longer than most words. */
const WORDY_ENDINGS = set(
  'info online site website shop store club top vip pro tech app dev ai me casino bet',
);
const MIN_NAME_BEFORE_WORD = 6;
const FILE_TYPES = set('md py rs sh so cc ps mm tf mk zip mov java');
const CODE =
  /^(?:(?:asp|vb|ado|ml)\.net|socket\.io|(?:this|self|java|javax|system|console|logger|logging|window|document|process|config|request|response)\..*)$/i;

export interface Signs {
  hasPath: boolean;
  wasDefanged: boolean;
}

/** Whether "this.that" is meant as a site, and not as a file, code, or two sentences with no space between. */
export function isSiteName(name: string, { hasPath, wasDefanged }: Signs): boolean {
  const lower = name.toLowerCase();
  const labels = lower.split('.');
  const [ending = '', owner = ''] = labels.toReversed();
  if (labels[0] === 'www' && labels.length > 2) return true;
  if (ending === 'com') return true;

  const { isIcann, isPrivate, publicSuffix } = parse(lower.slice(-MAX_HOST_LENGTH), {
    allowPrivateDomains: true,
    extractHostname: false,
  });
  if (!isIcann && !isPrivate) return false;
  if (wasDefanged) return true;
  if (CODE.test(name)) return false;
  if (publicSuffix?.includes('.') && publicSuffix !== lower) return true;
  if (hasPath) return !FILE_TYPES.has(ending);

  const startsSentence = !name.endsWith(ending) && name !== name.toUpperCase();
  if (startsSentence) return ending === 'org';
  if (PLAIN_ENDINGS.has(ending) || ending.startsWith('xn--'))
    return owner.length > 1 && !/^\d{1,3}$/.test(owner);
  return WORDY_ENDINGS.has(ending) && name === lower && owner.length >= MIN_NAME_BEFORE_WORD;
}
