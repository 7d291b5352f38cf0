import type { SaxesTagPlain } from 'saxes';
import type { Reading } from '../options';
import { commentAt, originId, type Draft, type Page } from './entry';
import { authorFrom, contentFrom, textOfHtml } from './fields';
import { placementOf } from './pages';
import { refuseOtherTypes, statusNamed } from './statuses';
import { readTime, timeIfSound } from './times/read-time';
import type { XmlFormat } from './xml/read-xml';
import type { XmlRecord } from './xml/records';

const NAMESPACE = /^https?:\/\/wordpress\.org\/export\/1\.\d+\/?$/;
const ITEM = 'rss/channel/item';
const POST_FIELDS = 'post_id post_name post_date_gmt post_password status comment_status'.split(' ');
const COMMENT_FIELDS =
  'id parent type approved content date date_gmt user_id author author_email author_url author_IP'.split(' ');
/** An attachment inherits its post's. The comments of a post in the trash have a status of their own. */
const PUBLIC_STATUSES = ['publish', 'inherit', 'trash'];
const PRIVATE = { reason: 'private_page', detail: 'its post is not public; see --private-pages' };

type Get = (field: string) => string | undefined;

export function wordPressFormat(
  { name, attributes }: SaxesTagPlain,
  options: Reading,
): XmlFormat | undefined {
  const declaration = Object.keys(attributes).find((key) => NAMESPACE.test(attributes[key]?.trim() ?? ''));
  if (name !== 'rss' || declaration === undefined) return undefined;
  const wp = `${declaration.replace('xmlns:', '')}:`;
  let lastCommented: XmlRecord | undefined;
  return {
    name: 'WordPress',
    layout: new Map([
      [ITEM, ['title', 'link', ...POST_FIELDS.map((field) => wp + field)]],
      [`${ITEM}/${wp}comment`, COMMENT_FIELDS.map((field) => `${wp}comment_${field}`)],
    ]),
    entryOf(record) {
      const { parent: post } = record;
      if (!post)
        return record === lastCommented
          ? pageOf(record, (field) => record.get(wp + field), options)
          : undefined;
      lastCommented = post;
      const scope = post.get(`${wp}post_id`) ?? post.get('link');
      const get: Get = (field) => record.get(`${wp}comment_${field}`);
      return commentAt(record.line, () => draftOf(get, scope, options), post.key);
    },
  };
}

function pageOf(item: XmlRecord, get: Get, options: Reading): Page {
  const isPublic = PUBLIC_STATUSES.includes(get('status') ?? 'publish') && get('post_password') === undefined;
  const page = {
    id: get('post_id'),
    slug: get('post_name'),
    url: item.get('link'),
    title: textOfHtml(item.get('title')),
    published_at: timeIfSound(get('post_date_gmt')),
    isClosed: get('comment_status') === 'closed',
  };
  const placement = isPublic || options.privatePages ? placementOf(page, 'id', options) : PRIVATE;
  return { kind: 'page', key: item.key, placement };
}

function draftOf(get: Get, post: string | undefined, options: Reading): Draft {
  refuseOtherTypes(get('type'));
  const idOf = (...id: (string | undefined)[]) => originId(options.source ?? 'WordPress', post, ...id);
  const [id, parent, userId] = ['id', 'parent', 'user_id']
    .map(get)
    .map((one) => (one === '0' ? undefined : one));
  const status = statusNamed(get('approved'));
  return {
    origin_id: id ? idOf(id) : idOf(get('date'), get('author'), get('content')),
    parent_origin_id: parent && idOf(parent),
    status,
    teaches: true,
    content: contentFrom(get('content'), 'html', status),
    author: authorFrom({
      id: options.authorIds === 'keep' ? userId : undefined,
      name: textOfHtml(get('author')),
      email: get('author_email'),
      url: textOfHtml(get('author_url')),
      ip: get('author_IP'),
    }),
    created_at: readTime(get('date_gmt'), { dateOrder: options.dateOrder }) ?? readTime(get('date'), options),
  };
}
