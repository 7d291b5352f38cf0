import { randomBytes } from 'node:crypto';
import { formIn, startHttpStandIn, type HttpStandIn, type RawReply, type RawRequest } from './http-stand-in';

interface AkismetRequest extends RawRequest {
  /** Such as `comment-check` or `submit-spam`. */
  action: string;
  form: Record<string, string | undefined>;
}

type Verdict = 'ham' | 'spam' | 'blatant' | 'suspended' | 'invalid';

export type AkismetStandIn = HttpStandIn<AkismetRequest, Verdict> & { key: string };

const ACTIONS = ['verify-key', 'comment-check', 'submit-spam', 'submit-ham'];

/** Akismet 1.1 on loopback. Unless scripted, all is ham but Akismet's own test values for spam. */
export async function startAkismet({ key = 'a1b2c3d4e5f6' } = {}): Promise<AkismetStandIn> {
  const standIn = await startHttpStandIn<AkismetRequest, Verdict>({
    read: (raw) => ({ ...raw, action: /\/1\.1\/([\w-]+)$/.exec(raw.path)?.[1] ?? '', form: formIn(raw) }),
    reply: ({ action, form }, verdict = verdictOn(form)) => {
      if (!ACTIONS.includes(action)) return { status: 404, body: 'Not found' };
      if (verdict === 'invalid' || (form.key ?? form.api_key) !== key)
        return refusal('invalid', 'Unknown key');
      if (!form.blog) return refusal('Missing required field: blog.', 'Empty "blog" value');
      if (verdict === 'suspended') return whenSuspended(action);
      if (action === 'comment-check') return checked(verdict);
      return { body: action === 'verify-key' ? 'valid' : 'Thanks for making the web a better place.' };
    },
  });
  return { ...standIn, key };
}

function verdictOn(form: AkismetRequest['form']): Verdict {
  const isSpam =
    form.comment_author === 'akismet-guaranteed-spam' ||
    form.comment_author_email === 'akismet-guaranteed-spam@example.com';
  return isSpam ? 'spam' : 'ham';
}

function checked(verdict: Verdict): RawReply {
  const headers = {
    'x-akismet-guid': randomBytes(16).toString('hex'),
    ...(verdict === 'blatant' && { 'x-akismet-pro-tip': 'discard' }),
  };
  return { headers, body: String(verdict !== 'ham') };
}

function whenSuspended(action: string): RawReply {
  if (action === 'verify-key') return refusal('invalid', 'This key is suspended');
  if (action !== 'comment-check') return { body: 'Invalid key' };
  return { headers: { 'x-akismet-error': 'suspended', 'x-akismet-alert-code': '10402' }, body: 'false' };
}

function refusal(body: string, help: string): RawReply {
  return { headers: { 'x-akismet-debug-help': help }, body };
}
