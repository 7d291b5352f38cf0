import type { SaxesTagPlain } from 'saxes';
import type { Reading } from '../options';
import { commentAt, originId, type Draft, type Page } from './entry';
import { authorFrom, contentFrom, textOfHtml } from './fields';
import { placementOf } from './pages';
import { flagNamed } from './statuses';
import { readTime, timeIfSound } from './times/read-time';
import type { XmlFormat } from './xml/read-xml';
import type { XmlRecord } from './xml/records';

const THREAD = 'disqus/thread';
const LAYOUT = new Map([
  [THREAD, '@id id link title createdAt isClosed'.split(' ')],
  [
    'disqus/post',
    [
      ...'@id id thread@id parent@id message createdAt isDeleted isSpam isApproved ipAddress'.split(' '),
      ...['name', 'email', 'username', 'link', 'isAnonymous'].map((field) => `author/${field}`),
    ],
  ],
]);

export function disqusFormat(root: SaxesTagPlain, options: Reading): XmlFormat | undefined {
  if (root.name !== 'disqus') return undefined;
  return {
    name: 'Disqus',
    layout: LAYOUT,
    entryOf: (record) =>
      record.path === THREAD
        ? pageOf(record, options)
        : commentAt(record.line, () => draftOf(record, options), record.get('thread@id') ?? ''),
  };
}

function pageOf(thread: XmlRecord, options: Reading): Page | undefined {
  const key = thread.get('@id');
  const page = {
    id: thread.get('id'),
    url: thread.get('link'),
    title: textOfHtml(thread.get('title')),
    published_at: timeIfSound(thread.get('createdAt')),
    isClosed: thread.get('isClosed')?.toLowerCase() === 'true',
  };
  return key === undefined ? undefined : { kind: 'page', key, placement: placementOf(page, 'path', options) };
}

function draftOf(post: XmlRecord, options: Reading): Draft {
  const idOf = (...id: (string | undefined)[]) => originId(options.source ?? 'Disqus', ...id);
  const [id, parent] = [post.get('@id'), post.get('parent@id')];
  const username =
    post.get('author/isAnonymous')?.toLowerCase() === 'true' ? undefined : post.get('author/username');
  const status = statusOf(post);
  return {
    origin_id: id
      ? idOf(id)
      : idOf(...['thread@id', 'id', 'createdAt', 'message'].map((field) => post.get(field))),
    parent_origin_id: parent && idOf(parent),
    status,
    teaches: true,
    content: contentFrom(post.get('message'), 'html', status),
    author: authorFrom({
      id: options.authorIds === 'keep' ? username : undefined,
      name: textOfHtml(post.get('author/name')),
      email: post.get('author/email'),
      url: post.get('author/link'),
      ip: post.get('ipAddress'),
      username,
    }),
    created_at: readTime(post.get('createdAt'), options),
  };
}

/** Spam that was then deleted is still spam, as long as its text is there to learn from. */
function statusOf(post: XmlRecord): Draft['status'] {
  const [isSpam, isDeleted, isApproved] = ['isSpam', 'isDeleted', 'isApproved'].map((name) =>
    flagNamed(post.get(name)),
  );
  if (isDeleted && !(isSpam && post.get('message'))) return 'deleted';
  if (isSpam) return 'spam';
  return isApproved === false ? 'held' : 'visible';
}
