import { startAkismet, startBlocklist, startDefensio } from '@moderato/testing';

/** Stand-ins for the outside services, for one test file, and the settings that let an instance reach them. */
export function useOutsideServices() {
  const outside = {
    settings: () => ({
      MODERATO_ALLOW_PRIVATE_NETWORKS: '127.0.0.1',
      MODERATO_DNS_SERVERS: outside.blocklist.server,
    }),
    /** A filter's keys for one of them. Patient, so that a busy machine is no failure. */
    configOf: ({ key, url }) => ({ key, base_url: url, timeout_ms: 10_000 }),
  };
  beforeAll(async () => {
    Object.assign(outside, {
      akismet: await startAkismet(),
      defensio: await startDefensio(),
      blocklist: await startBlocklist(),
    });
  });
  afterEach(() => [outside.akismet, outside.defensio].forEach((standIn) => standIn.answerWith(undefined)));
  afterAll(() =>
    Promise.all([outside.akismet, outside.defensio, outside.blocklist].map((standIn) => standIn.close())),
  );
  return outside;
}
