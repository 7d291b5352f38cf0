import { aSubmittedEvent, eventually } from '@moderato/testing';
import { ok } from './requests';

const RULES = [{ name: 'old browser', when: 'author.user_agent.contains("Mosaic")', action: 'hold' }];

export function retention(platform) {
  const daysAgo = (days) => new Date(Date.now() - days * 86_400_000).toISOString();
  const outsideTheLog = async (text) =>
    (await platform.tablesWith(text)).filter((table) => table !== 'event_log.records');

  /** The archive's times are chained, so an old event can only come as one. */
  function oldEvent(site, days, content, ip) {
    const event = aSubmittedEvent(content, site.slug);
    const personal = {
      ...event.data.personal,
      author: { ...event.data.personal.author, ip, user_agent: `Agent ${ip}` },
    };
    return { ...event, time: daysAgo(days), data: { ...event.data, personal } };
  }

  it("removes addresses and archived personal fields after each site's own periods, and the chain holds", async () => {
    const [site, keeping] = await Promise.all([
      platform.createSite({ retention: { ip_days: 30, archive_days: 60 }, rules: RULES }),
      platform.createSite({ retention: { ip_days: null, archive_days: null } }),
    ]);
    const from = (on, ip) =>
      ok(
        on.submit(
          'Fine.',
          { author: { id: ip.at(-1), ip, user_agent: `Mosaic ${ip}` } },
          { 'idempotency-key': ip },
        ),
      );
    const [old, recent, kept] = [
      await from(site, '198.51.100.1'),
      await from(site, '198.51.100.2'),
      await from(keeping, '198.51.100.3'),
    ];
    await ok(
      site.admin.post('admin/comments/ban', { ip: '203.0.113.4', reason: 'Floods', duration_hours: 1 }),
    );
    await ok(
      site.admin.post('admin/comments/ban', { ip: '203.0.113.5', reason: 'Floods', duration_hours: 0 }),
    );
    const staff = await site.staff('moderator');
    const events = [
      oldEvent(site, 31, 'A month old.', '203.0.113.6'),
      oldEvent(site, 61, 'Two months old.', '203.0.113.7'),
    ];
    await platform.publish(...events, oldEvent(keeping, 400, 'A year old.', '203.0.113.8'));

    await platform.sql('UPDATE intake.comments SET created_at = $2 WHERE id = ANY ($1)', [
      [old.id, kept.id],
      daysAgo(31),
    ]);
    await platform.sql(
      `UPDATE decision.cases SET submitted_at = $2::text::timestamptz, latest = latest::jsonb || jsonb_build_object('submitted_at', $2) WHERE id = ANY ($1)`,
      [[old.id, kept.id], daysAgo(31)],
    );
    await platform.sql('UPDATE ban.bans SET until = $2 WHERE site = $1 AND until IS NOT NULL', [
      site.slug,
      daysAgo(31),
    ]);
    await platform.sql('UPDATE sites.accounts SET signed_in_at = $2 WHERE id = $1', [staff.id, daysAgo(191)]);
    await platform.sql('UPDATE sites.sessions SET created_at = $2 WHERE account_id = $1', [
      staff.id,
      daysAgo(191),
    ]);
    await eventually(async () => expect(await platform.tablesWith('A year old')).toContain('audit.events'));
    // It is applied at each start.
    for (const name of ['intake', 'decision', 'ban', 'sites', 'audit']) {
      await platform.stop(name);
      await platform.start(name);
    }
    await platform.ready();

    // Their events are from today, so the archive still has these.
    await eventually(async () =>
      expect(await outsideTheLog('Mosaic 198.51.100.1')).toEqual(['audit.events']),
    );
    await eventually(async () => expect(await outsideTheLog('203.0.113.4')).toEqual(['audit.events']));
    const search = async (text) =>
      (await ok(site.admin.get(`admin/comments?q=${text}`))).items.map(({ id }) => id);
    expect(await search('198.51.100.')).toEqual([recent.id]);
    expect(await outsideTheLog('Mosaic 198.51.100.3')).toEqual(
      expect.arrayContaining(['intake.comments', 'decision.cases']),
    );
    expect(await outsideTheLog('203.0.113.5')).toContain('ban.bans');
    expect((await from(site, '198.51.100.1')).id).toBe(old.id);
    const signIns =
      'SELECT networks, (SELECT count(*)::int FROM sites.sessions WHERE account_id = accounts.id) FROM sites.accounts WHERE id = $1';
    await eventually(async () =>
      expect(await platform.sql(signIns, [staff.id])).toEqual([{ networks: [], count: 0 }]),
    );

    const archived = 'SELECT personal FROM audit.events WHERE id = ANY ($1) ORDER BY time DESC';
    await eventually(async () =>
      expect(await platform.sql(archived, [events.map(({ id }) => id)])).toMatchObject([
        { personal: { content: 'A month old.', author: { ip: null, user_agent: null } } },
        { personal: null },
      ]),
    );
    expect(await ok(site.admin.post('admin/audit/verify'))).toMatchObject({
      ok: true,
      erased: { personal: 1, addresses: 1, by_cause: { retention: 2 } },
    });
    expect((await ok(keeping.admin.post('admin/audit/verify'))).erased.by_cause).toEqual({});
    expect((await ok(site.admin.post('admin/audit/replay'))).ok).toBe(true);
  }, 180_000);
}
