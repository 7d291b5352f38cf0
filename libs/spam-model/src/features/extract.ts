import type { Comment } from '../reading/comment';
import type { Address } from '../reading/address';
import type { Words } from '../reading/words';
import { signalBucketsOf } from '../signals/signals-of';
import { Collector } from './collector';
import { hashOf, join } from './hash';
import { byGroup, type Features } from './space';

export interface Extraction {
  features: Features;
  /** For each feature of the text, the index of its word. */
  origins: Record<'words' | 'spelling', Int32Array>;
}

const collectors = byGroup((group) => new Collector(group));
const [NAME, HOST, ADDRESS_WORD, MAIL] = [1, 2, 3, 4];
const SPACE = 32;
const ZERO = 48;

/** The result shares its memory with the next call's: use it at once, or copy it. */
export function extract(comment: Comment): Extraction {
  const words = wordFeatures(comment.words);
  const spelling = spellingFeatures(comment.words);
  const { links, site } = comment;
  return {
    features: {
      signals: signalBucketsOf(comment),
      author: authorFeatures(comment),
      addresses: addressFeatures([...(site ? [site] : []), ...links.map((link) => link.address)]),
      words: words.buckets,
      spelling: spelling.buckets,
    },
    origins: { words: words.origins, spelling: spelling.origins },
  };
}

function wordFeatures({ hashes }: Words) {
  const { words } = collectors;
  let previous = 0;
  hashes.forEach((hash, index) => {
    words.add(hash, index);
    if (index > 0) words.add(join(previous, hash), index);
    previous = hash;
  });
  return words.take();
}

/** Every run of three, four and five characters in a word with a space on each side. All digits are alike. */
function spellingFeatures({ text, starts, ends }: Words) {
  const { spelling } = collectors;
  for (let index = 0; index < starts.length && !spelling.isFull; index++) {
    const end = ends[index] ?? 0;
    let [one, two, three, four] = [SPACE, 0, 0, 0];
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
  for (const { words } of all) for (const hash of words.hashes) addresses.add(join(ADDRESS_WORD, hash));
  return addresses.take().buckets;
}
