import type { Comment } from '../reading/comment';
import type { Address } from '../reading/address';
import type { Words } from '../reading/words';
import { signalBucketsOf } from '../signals/signals-of';
import { Collector } from './collector';
import { collectForm } from './form';
import { hashOf, join } from './hash';
import { byGroup, type Features } from './space';

export interface Extraction {
  features: Features;
  wordCount: number;
  /** For each feature of the text, the index of its word. */
  origins: Record<'shortWords' | 'longWords' | 'spelling', Int32Array>;
}

const collectors = byGroup((group) => new Collector(group));
const [NAME, HOST, ADDRESS_WORD, MAIL] = [1, 2, 3, 4];
const SPACE = 32;
const ZERO = 48;
const LONG_WORD = 6;
const LONG_PAIR = 10;
const FIRST_IDEOGRAPH = 0x3040;
const LETTERS_PER_IDEOGRAPH = 5;
/** Leaves out `com`, `org` and the like, which say only that there is a link. */
const SHORTEST_ADDRESS_WORD = 5;

/** The result shares its memory with the next call's: use it at once, or copy it. */
export function extract(comment: Comment): Extraction {
  const shortWords = wordFeatures(comment.words, 'shortWords');
  const longWords = wordFeatures(comment.words, 'longWords');
  const spelling = spellingFeatures(comment.words);
  const { links, site } = comment;
  return {
    features: {
      signals: signalBucketsOf(comment),
      author: authorFeatures(comment),
      addresses: addressFeatures([...(site ? [site] : []), ...links.map((link) => link.address)]),
      form: formFeatures(comment),
      shortWords: shortWords.buckets,
      longWords: longWords.buckets,
      spelling: spelling.buckets,
    },
    wordCount: comment.words.hashes.length,
    origins: { shortWords: shortWords.origins, longWords: longWords.origins, spelling: spelling.origins },
  };
}

/** Words and pairs of words. In every language the short ones are the common ones, so they are kept apart. */
function wordFeatures({ text, starts, ends, hashes }: Words, group: 'shortWords' | 'longWords') {
  const collector = collectors[group];
  const wantsLong = group === 'longWords';
  for (let index = 0, previousSize = 0; index < hashes.length; index++) {
    const start = starts[index] ?? 0;
    const hash = hashes[index] ?? 0;
    const size =
      ((ends[index] ?? 0) - start) * (text.charCodeAt(start) < FIRST_IDEOGRAPH ? 1 : LETTERS_PER_IDEOGRAPH);
    if (size >= LONG_WORD === wantsLong) collector.add(hash, index);
    if (index > 0 && size + previousSize >= LONG_PAIR === wantsLong)
      collector.add(join(hashes[index - 1] ?? 0, hash), index);
    previousSize = size;
  }
  return collector.take();
}

/** Every run of three, four and five characters in a word with a space on each side. All digits are alike. */
function spellingFeatures({ text, starts, ends }: Words) {
  const { spelling } = collectors;
  for (let index = 0; index < starts.length && !spelling.isFull; index++) {
    const end = ends[index] ?? 0;
    let one = SPACE,
      two = 0,
      three = 0,
      four = 0;
    for (let at = starts[index] ?? 0; at <= end; at++) {
      const written = at < end ? text.charCodeAt(at) : SPACE;
      const code = written > ZERO && written <= ZERO + 9 ? ZERO : written;
      if (four) spelling.add(join(four, code), index);
      if (three) spelling.add((four = join(three, code)), index);
      if (two) spelling.add((three = join(two, code)), index);
      two = join(one, code);
      one = code;
    }
  }
  return spelling.take();
}

function formFeatures(comment: Comment): Int32Array {
  collectForm(comment, collectors.form);
  return collectors.form.take().buckets;
}

function authorFeatures({ nameWords, mailDomain }: Comment): Int32Array {
  const { author } = collectors;
  if (mailDomain) author.add(join(MAIL, hashOf(mailDomain)));
  if (nameWords.hashes.length > 1) author.add(nameWords.hashes.reduce(join, NAME));
  for (const hash of nameWords.hashes) author.add(join(NAME, hash));
  return author.take().buckets;
}

function addressFeatures(all: Address[]): Int32Array {
  const { addresses } = collectors;
  for (const { host } of all) addresses.add(join(HOST, hashOf(host)));
  for (const { starts, ends, hashes } of all.map(({ words }) => words)) {
    hashes.forEach((hash, at) => {
      if ((ends[at] ?? 0) - (starts[at] ?? 0) >= SHORTEST_ADDRESS_WORD)
        addresses.add(join(ADDRESS_WORD, hash));
    });
  }
  return addresses.take().buckets;
}
