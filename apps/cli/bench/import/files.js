// Exports of any size. Each has the shape that costs its reader the most memory.
const WORDS =
  `the a of and that point article thanks agree really think people would never always example because
  different question answer reading wrote garden river music café naïve železo 世界 code bread winter train`.split(
    /\s+/,
  );

function commentAt(at) {
  const word = (place) => WORDS[(Math.imul(at * 61 + place, 2_654_435_761) >>> 9) % WORDS.length];
  const words = Array.from({ length: 15 + (at % 60) }, (_, place) => word(place)).join(' ');
  return {
    html: `<p>${words} &amp; <b>more</b>, at <a href="https://links.example/${at}">this page</a>.</p>`,
    name: `Reader ${at % 50_000}`,
    email: `reader${at % 50_000}@mail.example`,
    time: new Date(Date.UTC(2010, 0) + at * 60_000).toISOString(),
    isSpam: at % 20 === 7,
  };
}

/** Fifty comments on each post, of which every third answers one that comes later. */
function* wordpress(count) {
  yield '<?xml version="1.0" encoding="UTF-8"?>\n<rss xmlns:wp="http://wordpress.org/export/1.2/"><channel>\n';
  for (let first = 1; first <= count; first += 50) {
    const last = Math.min(count, first + 49);
    let item = `<item><title>Post ${first}</title><link>https://blog.example/${first}/</link><wp:post_id>${first}</wp:post_id>\n`;
    for (let id = first; id <= last; id++) {
      const { html, name, email, time, isSpam } = commentAt(id);
      const parent = id % 3 === 0 && id < last ? id + 1 : 0;
      const fields = {
        id,
        parent,
        author: name,
        author_email: email,
        date_gmt: time,
        content: html,
        approved: isSpam ? 'spam' : 1,
      };
      const elements = Object.entries(fields).map(
        ([key, value]) => `<wp:comment_${key}><![CDATA[${value}]]></wp:comment_${key}>\n`,
      );
      item += `<wp:comment>\n${elements.join('')}</wp:comment>\n`;
    }
    yield `${item}</item>\n`;
  }
  yield '</channel></rss>\n';
}

/** A thread for every two posts, and each of the first half of the posts answers one in the second half. */
function* disqus(count) {
  const threads = Math.ceil(count / 2);
  yield '<?xml version="1.0" encoding="utf-8"?>\n<disqus xmlns="http://disqus.com" xmlns:dsq="http://disqus.com/disqus-internals">\n';
  for (let id = 0; id < threads; id++) {
    yield `<thread dsq:id="${7e9 + id}"><link>https://blog.example/2010/a-page-about-${id}/</link><title>Page ${id}</title></thread>\n`;
  }
  for (let id = 0; id < count; id++) {
    const { html, name, email, time, isSpam } = commentAt(id);
    const parent = id + threads < count ? `<parent dsq:id="${5e9 + id + threads}"/>` : '';
    yield `<post dsq:id="${5e9 + id}"><message><![CDATA[${html}]]></message><createdAt>${time}</createdAt>
<isDeleted>false</isDeleted><isSpam>${isSpam}</isSpam><author><name>${name}</name><email>${email}</email></author>
<thread dsq:id="${7e9 + (id % threads)}"/>${parent}</post>\n`;
  }
  yield '</disqus>\n';
}

export const FILES = { wordpress, disqus };
