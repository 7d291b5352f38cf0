import type { Topics } from '../lexicons/topics';
import type { Comment } from '../reading/comment';
import type { Findings } from './catalogue';

const CODE =
  /`[^`\n]{1,80}`|```|<(?:code|pre)>|\w\(\)|[)\]];\s|\) ?\{|=>|[=!]==? |\{[{%]|\$[^$\n]{0,40}[\\^_=]|\\[a-z]{3}|\w = [\w"'(-]|[a-z]\.[A-Z]\w{1,30}[.(]/;
const REPLY = /^(?:>|&gt;|@\w)|<blockquote/m;
const CONTACT =
  /\b(?:whats ?app|telegram|viber|wechat|skype|icq|call|text|txt|tel|phone|wa)\b[^\n\d@]{0,20}(?:@\w{4}|\+?\d[\d ().-]{7})|(?<![\w+])\+\d{1,3}[ (-]{0,2}\d[\d ().-]{7}|\b1[ -]8\d\d[ -]\d{3}|(?:微信|qq)[:： ]{0,2}\w{5}/i;
/** A quick test that spares most texts the slow one. */
const HAS_NUMBER_OR_HANDLE = /[@微]|\d\d|qq/i;
const MONEY = /[$€£₽] ?\d{2}|\d\d ?(?:[$€£₽]|usd|руб|долл)/i;
const DOMAIN = /[a-z\d]{3}(?:\.| ?[[(]dot[)\]] ?| \. ?)(?:com|ru|ly|tk|xyz|info|biz|top|online|site)\b/i;
const STYLED = /(?:\uD835[\uDC00-\uDFFF]|\uD83C[\uDD30-\uDD89]|[Ａ-Ｚａ-ｚⒶ-ⓩᴀ-ᴢ]){3}/;
/** Greek counts only between Latin letters, since units and formulas put it beside them. */
const MIXED = /[a-z][\u0400-\u052F\u13A0-\u13FF]|[\u0400-\u052F\u13A0-\u13FF][a-z]|[a-z][αεικνορτυ][a-z]/gi;
const INVISIBLE = /[a-zа-я][\u200B-\u200D\u2060-\u2064\uFEFF]{1,4}[a-zа-я]/i;
const BROKEN_LINE = /[a-z,] \r?\n[a-z]/;
const SHOUTING = /\b[A-Z]{2,20} [A-Z]{1,20} [A-Z]{2}/;
const SPIN = /\{[a-z ']{2,30}\|[a-z ']{2,30}[|}]/i;
const USUAL_WORDS = 120;
const MIN_WORDS_TO_REPEAT = 30;

export function textSignals({ written, prose, words, links }: Comment, said: Topics): Findings {
  const { length } = words.hashes;
  const beyondAscii = /[\u0080-\uFFFF]/.test(written);
  // A long text holds a few terms of any list by chance.
  const scale = Math.max(1, length / USUAL_WORDS);
  const code = CODE.test(prose) || written.includes('<code') || written.includes('<pre');
  const namedDomain = DOMAIN.test(prose);
  return {
    trade: said.trade > 0,
    muchTrade: said.trade >= 3,
    muchBusiness: said.business >= Math.max(3, length / 20) && said.business > said.technical,
    flattery: said.flattery > 0,
    muchFlattery: said.flattery >= 3,
    boilerplate: said.boilerplate > 0,
    muchBoilerplate: said.boilerplate >= 2 * scale,
    solicitation: said.solicitation > 0,
    muchSolicitation: said.solicitation >= 2,
    discussion: said.discussion >= scale,
    muchDiscussion: said.discussion >= 3 * scale,
    technical: said.technical >= scale,
    muchTechnical: said.technical >= 3 * scale,
    code,
    reply: REPLY.test(written),
    contact: HAS_NUMBER_OR_HANDLE.test(prose) && CONTACT.test(prose),
    money: !code && MONEY.test(prose),
    namedDomain,
    anyAddress: namedDomain || links.length > 0,
    styled: beyondAscii && STYLED.test(written),
    mixedScripts: beyondAscii && (prose.match(MIXED)?.length ?? 0) >= 2,
    invisible: beyondAscii && INVISIBLE.test(written),
    brokenLines: BROKEN_LINE.test(written),
    repetitive: !code && length >= MIN_WORDS_TO_REPEAT && new Set(words.hashes).size < 2.2 * length ** 0.65,
    short: length <= 6,
    long: length > 14,
    veryLong: length > 30,
    shouting: SHOUTING.test(prose),
    spinSyntax: SPIN.test(prose),
  };
}
