import { DEMO_STYLE } from './demo-style';

const OTHER_LANGUAGE = {
  en: '<a href="/demo?lang=cs#comments" lang="cs">Česky</a>',
  cs: '<a href="/demo#comments">English</a>',
};

/** @param lang The widget's. The article is in English. */
export function demoPage(lang: 'en' | 'cs'): string {
  return `<!doctype html>
<html lang="en">
  <head>
    <meta charset="utf-8">
    <meta name="viewport" content="width=device-width, initial-scale=1">
    <meta name="robots" content="noindex">
    <title>In praise of the night train · Moderato demo</title>
    <link rel="icon" href="data:,">
    <style>${DEMO_STYLE}</style>
    <script src="/widget.js" async></script>
  </head>
  <body>
    <header>
      <strong>Moderato demo</strong>
      <nav><a href="/">Console</a> <a href="/api/docs">API</a> ${OTHER_LANGUAGE[lang]}</nav>
    </header>
    <main>
      <article>
        <h1>In praise of the night train</h1>
        <p class="lead">It is slower than flying, and it takes no time at all.</p>
        <p>A flight of ninety minutes eats most of a day: the ride to the airport, the queue, the other queue, the ride
          from the airport. The night train takes eleven hours, but they are hours that you were going to spend lying
          down anyway. You board after dinner in the middle of one city, and step off before breakfast in the middle
          of another. The ticket is also the hotel.</p>
        <p>It is not luxury. The berth is a little shorter than you are, and at three in the morning the train will
          stand for a long time in a place with no name. Then you pull up the blind, and the roofs are a different
          shape. You have not been delivered somewhere. You have gone there.</p>
      </article>
      <moderato-comments id="comments" site="demo" target-type="article" target-id="1" lang="${lang}"></moderato-comments>
    </main>
    <footer>
      <p>Write a comment, or try to get some spam through: what is held waits in <a href="/">the console</a>.
        <code>npm start -- --demo</code> adds sample comments. This page can post while the demo site's policy has
        <code>self</code> in <code>browser.origins</code>.</p>
      <p>On a page of your own, the comments take two lines:</p>
      <pre><code>&lt;script src="https://moderato.example/widget.js" async&gt;&lt;/script&gt;
&lt;moderato-comments site="blog" target-type="article" target-id="45"&gt;&lt;/moderato-comments&gt;</code></pre>
    </footer>
  </body>
</html>`;
}
