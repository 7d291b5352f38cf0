import { UserError } from '@moderato/settings';
import { openCommentFile } from '../../src/comment-files';

const TARGETS = 1000;
const MAX_LENGTH = 10_000;

export interface NewComment {
  target_type: string;
  target_id: string;
  content: string;
  author: { id: string; name: string; email: string; ip: string };
}

export async function readTexts(files: string[]): Promise<string[]> {
  const texts: string[] = [];
  for (const file of files) {
    for await (const row of (await openCommentFile(file, { onNotice: console.error })).rows) {
      if (row.kind === 'comment' && row.text.length <= MAX_LENGTH) texts.push(row.text);
    }
  }
  if (texts.length === 0) throw new UserError('The files hold no comment.');
  return texts;
}

/** Goes round the texts in a mixed order. Every comment has an author of its own, and one of many targets. */
export function commentsFrom(texts: string[]): () => NewComment {
  const mixed = texts
    .map((text, at) => ({ text, place: Math.imul(at, 0x9e3779b1) }))
    .sort((one, other) => one.place - other.place);
  let made = 0;
  return () => {
    const n = made++;
    return {
      target_type: 'article',
      target_id: String(n % TARGETS),
      content: mixed[n % mixed.length]?.text ?? '',
      author: {
        id: `u${n}`,
        name: `Reader ${n}`,
        email: `reader${n}@mail.example`,
        ip: `10.${(n >> 16) & 255}.${(n >> 8) & 255}.${n & 255}`,
      },
    };
  };
}
