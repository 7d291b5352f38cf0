import type { CommentSubmitted } from '@moderato/events';
import type { WordsConfig } from '@moderato/policy';
import type { Filter, Finding, Hit } from '../chain/filter';
import { findingOf } from '../links/finding-of';
import { categoryFinder, fieldReader, maskFinder, ownFinder, type Field, type Finder } from './finders';
import { withAsterisks } from './spans';

type Rule = Omit<Hit, 'excerpts'>;

const CATEGORY_NAMES = {
  hate: 'hate speech',
  threats: 'a threat',
  explicit: 'explicit',
  harassment: 'harassment',
};

const MASKED: Rule = {
  name: 'masked_word',
  weight: 0,
  detail: 'It has words that readers see as asterisks.',
};
const IN_ADDRESS: Rule = {
  name: 'masked_word_in_address',
  weight: 0,
  detail: "The author's e-mail address or URL has a word that would be masked in the text.",
};
const HELD: Rule = {
  name: 'held_word',
  weight: 0,
  action: 'hold',
  detail: 'It has words that this site holds for review.',
};
const SPAM: Rule = {
  name: 'spam_word',
  weight: 1,
  action: 'spam',
  detail: 'It has words that this site lists as spam.',
};
const UNFINISHED: Hit = {
  name: 'too_many_matches',
  weight: 0,
  action: 'hold',
  detail: 'A pattern matches too often for every match to be dealt with.',
  excerpts: [],
};

export function wordsFilter(config: WordsConfig): Filter {
  const read = fieldReader(config);
  const fieldsOf = (texts: (string | null)[]) => texts.filter((text) => text !== null).map(read);
  const findMasked = maskFinder(config);
  const rules: [Rule, Finder][] = [
    ...[...new Set(config.hold.categories)].map((category): [Rule, Finder] => [
      {
        ...HELD,
        name: `held_word_${category}`,
        detail: `It has words that may be ${CATEGORY_NAMES[category]}.`,
      },
      categoryFinder(category, config),
    ]),
    [HELD, ownFinder(config.hold, config.allow)],
    [SPAM, ownFinder(config.spam, config.allow)],
  ];

  const check = ({ personal: { content, author } }: CommentSubmitted): Finding => {
    const shown = fieldsOf([content, author.name]);
    const addresses = fieldsOf([author.email, author.url]);
    const masking = consult(MASKED, findMasked, shown);
    const others = rules.map(([rule, find]) => consult(rule, find, [...shown, ...addresses]));
    const hits = [masking, consult(IN_ADDRESS, findMasked, addresses), ...others].flatMap(
      ({ hit }) => hit ?? [],
    );
    // One match settles a held or a spam word, but masking needs them all.
    const isUnfinished = !masking.isComplete || others.some(({ hit, isComplete }) => !hit && !isComplete);
    const finding = findingOf(isUnfinished ? [...hits, UNFINISHED] : hits);
    if (!masking.hit) return finding;
    const [maskedContent = content, name = null] = masking.found.map(({ text, search }) =>
      withAsterisks(text, search.spans),
    );
    return { ...finding, masked: { content: maskedContent, name } };
  };
  return { check };
}

function consult(rule: Rule, find: Finder, fields: Field[]) {
  const found = fields.map((field) => ({ text: field.text, search: find(field) }));
  if (found.every(({ search }) => search.spans.length === 0 && search.isComplete)) {
    return { hit: undefined, found, isComplete: true };
  }
  const excerpts = new Set<string>();
  for (const { text, search } of found)
    for (const { start, end } of search.spans) excerpts.add(text.slice(start, end));
  const hit: Hit | undefined = excerpts.size === 0 ? undefined : { ...rule, excerpts: [...excerpts] };
  return { hit, found, isComplete: found.every(({ search }) => search.isComplete) };
}
