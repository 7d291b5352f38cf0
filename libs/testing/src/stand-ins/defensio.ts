import { randomBytes } from 'node:crypto';
import { stringify } from 'yaml';
import { formIn, startHttpStandIn, type HttpStandIn, type RawReply, type RawRequest } from './http-stand-in';

interface DefensioRequest extends RawRequest {
  /** Such as `audit-comment` or `report-false-negatives`. */
  action: string;
  key: string;
  form: Record<string, string | undefined>;
}

type Verdict = 'ham' | 'spam' | 'fail';

export type DefensioStandIn = HttpStandIn<DefensioRequest, Verdict> & { key: string };

const REQUIRED_FIELDS: Record<string, string[] | undefined> = {
  'validate-key': ['owner-url'],
  'audit-comment': ['owner-url', 'user-ip', 'article-date', 'comment-author', 'comment-type'],
  'report-false-negatives': ['owner-url', 'signatures'],
  'report-false-positives': ['owner-url', 'signatures'],
};

/** Defensio 1.2 on loopback. Unless scripted, all is ham. */
export async function startDefensio({ key = 'defensio-key-0123' } = {}): Promise<DefensioStandIn> {
  const standIn = await startHttpStandIn<DefensioRequest, Verdict>({
    read: (raw) => {
      const [, action = '', given = ''] = /\/blog\/1\.2\/([\w-]+)\/([^/]+)\.yaml$/.exec(raw.path) ?? [];
      return { ...raw, action, key: decodeURIComponent(given), form: formIn(raw) };
    },
    reply: (request, verdict) => {
      const required = REQUIRED_FIELDS[request.action];
      if (!required) return { status: 404, body: 'Not found' };
      if (verdict === 'fail' || request.key !== key) return result('fail', `Unknown key ${request.key}`);
      const missing = required.find((field) => !request.form[field]);
      if (missing) return result('fail', `${missing} is missing`);
      if (request.action !== 'audit-comment') return result('success', '');
      const spam = verdict === 'spam';
      return result('success', '', {
        signature: randomBytes(10).toString('hex'),
        spam,
        spaminess: spam ? 0.93 : 0.04,
      });
    },
  });
  return { ...standIn, key };
}

function result(status: string, message: string, more = {}): RawReply {
  const body = stringify({ 'defensio-result': { status, message, 'api-version': '1.2', ...more } });
  return { headers: { 'content-type': 'text/yaml' }, body: `---\n${body}` };
}
