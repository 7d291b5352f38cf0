import { eventually } from '@moderato/testing';
import { smtp } from '../mail/post-office';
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

/** The link to one of our pages, once a mail has brought it. */
export function mailedLink(email, page) {
  return eventually(() => {
    const texts = smtp.to(email).map(({ text }) => text);
    const [link] = new RegExp(`http\\S+/${page}#token=\\w+`).exec(texts.join('\n')) ?? [];
    expect(link).toBeDefined();
    return link;
  });
}

export function becomes(status, call) {
  return eventually(async () => expect((await call()).status).toBe(status));
}
