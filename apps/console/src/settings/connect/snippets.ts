interface Snippet {
  title: string;
  description: string;
  code: string;
  /** What must be set up first, and the page where that is done. */
  needs: { label: string; path: string };
}

const KEYS = '/settings/keys';

/** The ways to connect a site. No key is in them, since a key is shown only when it is made. */
export function snippetsFor(origin: string, slug: string): Snippet[] {
  return [
    {
      title: 'Comment box',
      description: 'For any page, with no server code. The page’s origin must be one that the policy allows.',
      needs: { label: 'Allow an origin', path: '/policy/settings' },
      code: `<script src="${origin}/widget.js" async></script>
<moderato-comments site="${slug}" target-type="article" target-id="1"></moderato-comments>`,
    },
    {
      title: 'HTTP',
      description: 'From your server, in any language. The answer has the verdict and its reasons.',
      needs: { label: 'Get an API key', path: KEYS },
      code: `curl ${origin}/api/v1/comments \\
  -H "Authorization: Bearer $MODERATO_KEY" -H 'Content-Type: application/json' \\
  -d '{"target_type":"article","target_id":"1","content":"Hello, Moderato!","author":{"name":"Me"}}'`,
    },
    {
      title: 'Node and TypeScript',
      description: 'The typed client retries, and stores a comment once.',
      needs: { label: 'Get an API key', path: KEYS },
      code: `import { Moderato } from 'moderato/client';

const moderato = new Moderato({ url: '${origin}', key: process.env.MODERATO_KEY });
const { status, reasons } = await moderato.submit({
  target_type: 'article',
  target_id: '1',
  content: 'Hello, Moderato!',
  author: { id: 'u1', name: 'Me' },
});`,
    },
    {
      title: 'In place of Akismet',
      description: `Point an Akismet client at ${origin}/1.1/, with this site’s Akismet key. The answer is true for spam.`,
      needs: { label: 'Get an Akismet key', path: KEYS },
      code: `curl ${origin}/1.1/comment-check \\
  -d "api_key=$AKISMET_KEY" -d blog=https://blog.example -d user_ip=203.0.113.7 \\
  -d comment_author=Me --data-urlencode 'comment_content=Hello, Moderato!'`,
    },
  ];
}
