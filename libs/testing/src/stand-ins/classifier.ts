import { createHmac } from 'node:crypto';
import { startHttpStandIn, type HttpStandIn, type RawRequest } from './http-stand-in';

interface Payload {
  type: string;
  data: { comment: { id: string; content: string }; label?: string } & Record<string, unknown>;
}

type ClassifierRequest = RawRequest & Payload & { isSigned: boolean };

/** The JSON that it answers with. */
type Verdict = { status: string; score: number } & Record<string, unknown>;

export type ClassifierStandIn = HttpStandIn<ClassifierRequest, Verdict> & { secret: string };

const DEFAULT_SECRET = `whsec_${Buffer.from('the secret of a stand-in').toString('base64')}`;
const TOLERANCE_SECONDS = 300;

/** A site's classifier on loopback. It refuses what is not signed; unless scripted, all else is ham. */
export async function startClassifier({ secret = DEFAULT_SECRET } = {}): Promise<ClassifierStandIn> {
  const standIn = await startHttpStandIn<ClassifierRequest, Verdict>({
    read: (raw) => ({ ...raw, ...(JSON.parse(raw.body) as Payload), isSigned: isSigned(raw, secret) }),
    reply: (request, verdict = { status: 'ham', score: 0 }) => {
      if (!request.isSigned) return { status: 401, body: 'Bad signature' };
      if (request.type === 'comment.feedback') return { status: 204, body: '' };
      return { headers: { 'content-type': 'application/json' }, body: JSON.stringify(verdict) };
    },
  });
  return { ...standIn, secret };
}

/** From the specification, and not with the library that signs, so that each checks the other. */
function isSigned({ headers, body }: RawRequest, secret: string): boolean {
  const key = secret.startsWith('whsec_') ? Buffer.from(secret.slice('whsec_'.length), 'base64') : secret;
  const timestamp = Number(headers['webhook-timestamp']);
  const digest = createHmac('sha256', key).update(`${String(headers['webhook-id'])}.${timestamp}.${body}`);
  const signatures = String(headers['webhook-signature']).split(' ');
  return (
    Math.abs(Date.now() / 1000 - timestamp) <= TOLERANCE_SECONDS &&
    signatures.includes(`v1,${digest.digest('base64')}`)
  );
}
