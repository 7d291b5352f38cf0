import markdownIt from 'markdown-it';
import { MASK } from './masks';

export const MAX_NESTING = 16;
/** The address of a link that is shown as its text alone. */
export const NO_ADDRESS = '';

const ALLOWED_ADDRESS = /^(?:https?:\/\/|mailto:)/i;
const BLOCKS = ['blockquote', 'code', 'fence', 'list'];
// Not `entity`: with it, `&#102;` would show readers a letter that no filter saw.
const INLINES = [
  'autolink',
  'backticks',
  'emphasis',
  'escape',
  'link',
  'linkify',
  'newline',
  'strikethrough',
];

/** Starts from no rules at all, so that a new release of the library adds none. */
export const parser = markdownIt('zero', { breaks: true, linkify: true, maxNesting: MAX_NESTING });
parser.enable([...BLOCKS, ...INLINES]);
parser.linkify.set({ fuzzyLink: false, fuzzyEmail: false }).add('ftp:', null).add('//', null);

const encode = parser.normalizeLink.bind(parser);
parser.normalizeLink = (address) => (address.includes(MASK) ? NO_ADDRESS : encode(address));
parser.normalizeLinkText = (text) => text;
parser.validateLink = (address) => address === NO_ADDRESS || ALLOWED_ADDRESS.test(address);

// An address is taken as typed, which is how the filters read it: `https&#58;//` makes no link.
const { parseLinkDestination } = parser.helpers;
parser.helpers = {
  ...parser.helpers,
  parseLinkDestination(source, start, end) {
    const found = parseLinkDestination(source, start, end);
    if (!found.ok) return found;
    const brackets = source[start] === '<' ? 1 : 0;
    return { ...found, str: source.slice(start + brackets, found.pos - brackets) };
  },
};
