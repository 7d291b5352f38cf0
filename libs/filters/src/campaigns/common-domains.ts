/** Sites that strangers link to all day, with no campaign behind it. Model-written. */
export const COMMON_DOMAINS = new Set(
  `wikipedia.org wikimedia.org wiktionary.org archive.org arxiv.org doi.org nih.gov nature.com sciencedirect.com
   github.com gitlab.com bitbucket.org codeberg.org githubusercontent.com npmjs.com pypi.org crates.io nuget.org
   stackoverflow.com stackexchange.com superuser.com serverfault.com mozilla.org w3.org ietf.org rfc-editor.org
   python.org microsoft.com apple.com google.com amazon.com youtube.com youtu.be vimeo.com spotify.com imdb.com
   twitter.com x.com facebook.com instagram.com linkedin.com reddit.com bsky.app mastodon.social ycombinator.com
   medium.com imgur.com giphy.com xkcd.com bbc.com bbc.co.uk reuters.com apnews.com nytimes.com theguardian.com`.split(
    /\s+/,
  ),
);
