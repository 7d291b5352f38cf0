import fc from 'fast-check';
import { bodyFor } from './bodies';

const PIECES = [
  ...['<!channel>', '<@U1>', '<https://a.example|click>', '@everyone', '<@&1>', '[click](https://a.example)'],
  ...['```', '`', '*', '&', '&lt;', '\n', 'chat.example/invite', '😀'.repeat(500), '&'.repeat(900)],
];
const hostile = fc.array(fc.constantFrom(...PIECES), { maxLength: 8 }).map((pieces) => pieces.join(''));

function forAnyText(kind, check) {
  const property = fc.property(hostile, hostile, (name, content) => {
    const data = { comment_id: 'c1', target: { title: name }, author: { name }, by: { name }, content };
    check(JSON.parse(bodyFor(kind, 'blog', '', { type: 'comment.held', data })));
  });
  fc.assert(property, { seed: 6, numRuns: 300 });
}

it("gives Slack users' words only as escaped plain text, within its limit", () => {
  forAnyText('slack', ({ blocks: [headline, { text: details }], ...rest }) => {
    expect(rest).toEqual({
      text: 'A comment waits for a moderator',
      unfurl_links: false,
      unfurl_media: false,
    });
    expect([headline.text.text, details.type]).toEqual([`*${rest.text}*`, 'plain_text']);
    expect(details.text).not.toMatch(/[<>]|&(?!amp;|lt;|gt;)|https:\/\//);
    expect(details.text.length).toBeLessThanOrEqual(3000);
  });
});

it("gives Discord users' words only inside one code block, within its limit", () => {
  forAnyText('discord', ({ content, ...rest }) => {
    expect(rest).toEqual({ allowed_mentions: { parse: [] }, flags: 4 });
    expect(content).toMatch(/^\*\*A comment waits for a moderator\*\*\n```text\n[^`]+\n```$/);
    expect(content).not.toMatch(/https:\/\/|chat\.example\//);
    expect(content.length).toBeLessThanOrEqual(2000);
  });
});
