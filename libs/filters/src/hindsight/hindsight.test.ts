import { resolvePolicy } from '@moderato/policy';
import { LATEST_PER_KEY } from '../campaigns/sightings';
import { localFilter } from './local-filter';
import { RecentSightings } from './recent-sightings';
import { asksTheSame, recordedFinding } from './recorded-finding';

const configOf = (written) => resolvePolicy({ filters: { tried: written } }).filters.tried;
const akismet = { use: 'akismet', key: 'one' };
const dnsbl = { use: 'dnsbl', zones: ['bl.example'] };

describe('a recorded answer', () => {
  it.each([
    [akismet, { key: 'another', timeout_ms: 900, stop_on: ['spam'], hold_on_failure: true }, true],
    [akismet, { key: null }, false],
    [akismet, { enabled: false }, false],
    [akismet, { base_url: 'https://other.example' }, false],
    [dnsbl, { action: 'reject' }, true],
    [dnsbl, { zones: ['other.example'] }, false],
    [{ use: 'plugin', plugin: 'p', options: { a: 1, b: 2 } }, { options: { b: 2, a: 1 } }, true],
    [{ use: 'plugin', plugin: 'p', options: { a: 1 } }, { options: { a: 2 } }, false],
    [{ use: 'campaigns' }, { action: 'spam' }, false],
  ])('of %j, changed by %j, holds: %s', (written, changes, holds) => {
    expect(asksTheSame(configOf(written), configOf({ ...written, ...changes }))).toBe(holds);
  });

  it("keeps a filter's own stop, and not the policy's", () => {
    const report = { filter: 'tried', status: 'spam', score: 1, rules: [], stop: true };
    const stops = (then) => recordedFinding(report, configOf(then), configOf(akismet)).stop;
    expect([stops(akismet), stops({ ...akismet, stop_on: ['spam'] })]).toEqual([true, false]);
  });

  it('of a blocklist asks for what the draft wants of a listing', () => {
    const rules = [{ name: 'address_listed', weight: 0, detail: 'Listed.', action: 'hold' }];
    const report = { filter: 'tried', status: 'spam', score: 0, rules, stop: false };
    expect(recordedFinding(report, configOf(dnsbl), configOf({ ...dnsbl, action: 'reject' }))).toMatchObject({
      score: 1,
      hits: [{ action: 'reject', detail: 'Listed.', refusal: { code: 'address_blocked' } }],
    });
  });
});

it.each([
  [akismet, false],
  [dnsbl, false],
  [{ use: 'http', url: 'https://classifier.example', secret: 's' }, false],
  [{ use: 'akismet' }, true],
  [{ ...dnsbl, enabled: false }, true],
  [{ use: 'links' }, true],
])('%j can run with nobody to ask: %s', (written, can) => {
  expect(localFilter(configOf(written), { site: { slug: 'blog', url: null } }) !== undefined).toBe(can);
});

describe('recent sightings', () => {
  const see = async (memory, id, hour, keys = ['k']) => {
    const at = new Date(hour * 3_600_000).toISOString();
    const found = await memory.exchange({ sighting: { comment_id: id }, keys, at, windowHours: 24 });
    return found.map(({ comment_id }) => comment_id);
  };

  it('are those under the same key, earlier, and in the window', async () => {
    const memory = new RecentSightings(100);
    await see(memory, 'a', 0);
    await see(memory, 'b', 1, ['other']);
    expect(await see(memory, 'c', 2)).toEqual(['a']);
    expect(await see(memory, 'b', 1)).toEqual(['a']);
    expect(await see(memory, 'c', 2)).toEqual(['a', 'b']);
    expect(await see(memory, 'd', 24)).toEqual(['b', 'c']);
    expect(memory.incompleteUntilMs).toBe(-Infinity);
  });

  it('are the latest few of many, and tell when there was no room', async () => {
    const memory = new RecentSightings(50);
    for (let at = 0; at < 60; at++) await see(memory, `c${at}`, at / 60);
    expect(await see(memory, 'last', 2)).toHaveLength(LATEST_PER_KEY);
    expect(memory.incompleteUntilMs).toBeGreaterThan(24 * 3_600_000);
  });
});
