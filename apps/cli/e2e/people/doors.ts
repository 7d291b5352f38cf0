import { SecretBox } from '@moderato/secrets';
import { eventually } from '@moderato/testing';
import { clientSignedInBy, PASSWORD, tokenIn } from '../support/api';

export const NEW_PASSWORD = 'another long passphrase';

/** The ways in, each from an address of the test's choosing. */
export function doorsOf(platform) {
  const post = (path, body, ip = '192.0.2.1') =>
    platform.anyone.post(`auth/${path}`, body, { 'x-forwarded-for': ip });
  return {
    signIn: (email, password = PASSWORD, ip) => post('sign-in', { email, password }, ip),
    follow: (link) => post('sign-in/link', { token: tokenIn(link) }),
    recover: (email, ip) => post('recovery', { email }, ip),
    preview: (link) => post('invitation/preview', { token: tokenIn(link) }),
    accept: (link, password = PASSWORD, ip) =>
      post('invitation/accept', { token: tokenIn(link), password }, ip),
    enter: async (answering, site) => clientSignedInBy(platform.url, await answering, site),
  };
}

/** The links in the archived events about a subject, opened as the service that mails them does. */
export function sealedLinks(platform, type, subject, owner = subject) {
  return eventually(async () => {
    const query = 'SELECT events::text AS event FROM audit.events WHERE type = $1 AND subject = $2';
    const events = await platform.sql(query, [type, subject]);
    expect(events).not.toEqual([]);
    const box = new SecretBox(platform.environment);
    return events.map(({ event }) => box.open(owner, /sealed:v1:[\w-]+/.exec(event)[0]));
  });
}

export function becomes(status, call) {
  return eventually(async () => expect((await call()).status).toBe(status));
}
