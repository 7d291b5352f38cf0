// Model-written, from general knowledge.
import type { Address } from '../reading/address';
import { termsIn } from './lexicon';

/** Matches a host that is listed, or lies under one that is. */
function hostList(list: string): (address: Address) => boolean {
  const hosts = new Set(termsIn(list));
  return ({ host }) => {
    for (let start = 0; !hosts.has(host.slice(start));) {
      start = host.indexOf('.', start) + 1;
      if (start === 0) return false;
    }
    return true;
  };
}

/** Documentation, code, papers and pictures: what people link to in order to help. */
export const isReference = hostList(`
(github|githubusercontent|gitlab|stackoverflow|stackexchange|superuser|serverfault|askubuntu|microsoft|msdn|apple|oracle|npmjs).com
(codeplex|pastebin|imgur|xkcd|ycombinator|nature|sciencedirect|springer|wolfram|wolframalpha|mathworks|ibm|intel|docker|jquery|redhat|ubuntu|jetbrains|w3schools|caniuse|codeproject|oreilly|example).com
(wikipedia|wikimedia|wiktionary|wikibooks|arxiv|doi|w3|whatwg|ietf|rfc-editor|mozilla|python|pypi|nodejs|apache|gnu|kernel|debian|archlinux|nuget|rubygems|ruby-lang|rust-lang|golang|ieee|acm|aps|iop|jstor|archive|bitbucket|codeberg|khanacademy|chromium|postgresql|unicode|example).org
(github|readthedocs|codepen|crates).io (sourceforge|jsfiddle|php|asp|mathoverflow|researchgate).net
(developers|developer|code|groups|scholar|support|cloud).google.com aws.amazon.com docs.rs go.dev aka.ms gov edu ac.uk gov.uk localhost 127.0.0.1
`);

export const isSocial = hostList(`
(twitter|x|linkedin|flickr|instagram|keybase|reddit|gravatar).com (plus|profiles).google.com mastodon.social bsky.app about.me dev.to
`);

export const isShortener = hostList(`
(bit|cutt|ow|adf|rebrand|t|buff).ly (tinyurl|shorturl|bitly).com goo.gl is.gd v.gd clck.ru vk.cc rb.gy tiny.cc shorturl.at s.id u.to j.mp linktr.ee
`);

export const isMessenger = hostList(`
(t|wa|telegram|line).me (whatsapp|viber).com discord.gg telegra.ph open.kakao.com
`);

/** Endings that are free or nearly so, which makes them cheap to throw away. */
export const hasCheapEnding = hostList(`
xyz top club online site website space store shop icu buzz fun live life vip win bid loan click link work party review
stream download trade date racing cricket science men pw tk ml ga cf gq su cc biz info pro monster cyou cfd sbs bet casino
porn sex xxx asia mobi one world today best
`);
