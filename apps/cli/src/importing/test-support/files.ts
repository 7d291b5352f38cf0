// Small exports for tests, in the shape that WordPress and Disqus give them.
type Fields = Record<string, string | number | boolean | undefined>;

function elements(fields: Fields, prefix = ''): string {
  return Object.entries(fields)
    .filter(([, value]) => value !== undefined)
    .map(([name, value]) => `<${prefix}${name}><![CDATA[${String(value)}]]></${prefix}${name}>`)
    .join('');
}

export function wxrComment(id: number, fields: Fields = {}): string {
  const usual = {
    id,
    author: 'Reader',
    date_gmt: '2014-04-29 15:21:27',
    content: `Comment ${id}`,
    approved: 1,
    parent: 0,
  };
  return `<wp:comment>${elements({ ...usual, ...fields }, 'wp:comment_')}</wp:comment>\n`;
}

export function wxrPost(id: number, comments: string[], fields: Fields = {}): string {
  const page = elements({ title: `Post ${id}`, link: `https://blog.example/2014/post-${id}/` });
  return `<item>${page}${elements({ post_id: id, status: 'publish', ...fields }, 'wp:')}\n${comments.join('')}</item>\n`;
}

export function wxr(...posts: string[]): string {
  const root = '<rss version="2.0" xmlns:wp="http://wordpress.org/export/1.2/">';
  return `<?xml version="1.0" encoding="UTF-8"?>\n${root}<channel>\n${posts.join('')}</channel></rss>\n`;
}

export function disqusThread(id: number, fields: Fields = {}): string {
  const usual = { id: '', link: `https://blog.example/page-${id}/`, title: `Page ${id}` };
  return `<thread dsq:id="${id}">${elements({ ...usual, ...fields })}</thread>\n`;
}

export function disqusPost(
  id: number,
  { thread = 1, parent, ...fields }: Fields = {},
  author: Fields = {},
): string {
  const usual = {
    message: `<p>Post ${id}</p>`,
    createdAt: '2013-10-10T19:20:29Z',
    isDeleted: false,
    isSpam: false,
  };
  const references = `<thread dsq:id="${String(thread)}"/>${parent ? `<parent dsq:id="${String(parent)}"/>` : ''}`;
  const by = `<author>${elements({ name: 'Reader', ...author })}</author>`;
  return `<post dsq:id="${id}">${elements({ ...usual, ...fields })}${by}${references}</post>\n`;
}

export function disqus(...records: string[]): string {
  const root = '<disqus xmlns="http://disqus.com" xmlns:dsq="http://disqus.com/disqus-internals">';
  return `<?xml version="1.0" encoding="utf-8"?>\n${root}\n${records.join('')}</disqus>\n`;
}
