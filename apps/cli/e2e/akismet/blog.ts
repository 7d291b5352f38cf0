import { eventually, uniqueName } from '@moderato/testing';
import { clientFor } from '../support/api';

export const BLOG = 'https://blog.example';
export const THANKS = 'Thanks for making the web a better place.';
export const FORM = { 'content-type': 'application/x-www-form-urlencoded' };
export const NO_ANSWER = {
  status: 200,
  body: 'No answer yet. Ask again.',
  headers: { 'x-akismet-recheck-after': '60', 'x-akismet-guid': expect.stringMatching(/^[\da-f]{32}$/) },
};

/** The fields of a comment by an author of its own. */
export function remark(comment_content = 'A fair point, well made.', changes = {}) {
  return { comment_author: uniqueName('reader'), comment_content, permalink: `${BLOG}/45`, ...changes };
}

export const idOf = ({ headers }) =>
  headers['x-akismet-guid'].replace(/^(.{8})(.{4})(.{4})(.{4})/, '$1-$2-$3-$4-');

/** A site, as software that speaks Akismet calls it. */
export async function createBlog(platform, policy?, siteFields?) {
  const site = await platform.createSite(policy, siteFields);
  const formOf = (fields) =>
    String(new URLSearchParams({ api_key: site.akismet_key, blog: BLOG, ...fields }));
  const post = (path, body, headers?) =>
    clientFor(platform.url).post(`/${path}`, body, { ...FORM, ...headers });
  const call = (path, fields = {}, headers?) => post(path, formOf(fields), headers);
  const caseOf = async (answer) => (await site.admin.get(`admin/comments/${idOf(answer)}`)).body;
  return {
    ...site,
    formOf,
    post,
    call,
    caseOf,
    check: (fields, headers?) => call('1.1/comment-check', fields, headers),
    report: async (label, fields) => expect((await call(`1.1/submit-${label}`, fields)).body).toBe(THANKS),
    stored: () =>
      platform.sql('SELECT * FROM intake.comments WHERE site = $1 ORDER BY created_at, id', [site.slug]),
    learns: (labels) =>
      eventually(async () =>
        expect((await site.admin.get('admin/model')).body).toMatchObject({ is_current: true, labels }),
      ),
  };
}
