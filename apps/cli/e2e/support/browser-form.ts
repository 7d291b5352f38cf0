import { solveChallenge } from 'altcha-lib/v1';
import { clientFor, newComment, problem } from './api';

export const ORIGIN = 'https://blog.example';

/** A site that takes comments from `ORIGIN`, with the calls that a page there would make. */
export async function siteWithForm(platform, policy = {}) {
  const site = await platform.createSite({ browser: { origins: [ORIGIN] }, ...policy });
  const page = clientFor(platform.url, { site: site.slug, headers: { origin: ORIGIN } });
  const openForm = (type = 'article') => page.get(`comments/form?target_type=${type}&target_id=1`);
  return {
    ...site,
    page,
    openForm,
    challenge: async () => (await openForm()).body.challenge,
    preview: (changes) => page.post('comments/preview', newComment(undefined, changes)),
    send: (form, changes, headers) =>
      page.post('comments', newComment(undefined, { form, ...changes }), headers),
    stored: async () =>
      (await platform.sql('SELECT FROM intake.comments WHERE site = $1', [site.slug])).length,
  };
}

/** What a person and their browser would answer. */
export async function answersTo({ nonce, question, proof_of_work: work }) {
  const [, first, second] = /(\d+) \+ (\d+)/.exec(question) ?? [];
  const solved =
    work && (await solveChallenge(work.challenge, work.salt, work.algorithm, work.maxnumber).promise);
  return { nonce, answer: first && String(Number(first) + Number(second)), proof: solved?.number };
}

export function retry(step, members) {
  return problem(422, 'retry', { step, ...members });
}
