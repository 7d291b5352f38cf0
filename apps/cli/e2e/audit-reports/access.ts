import { eventually } from '@moderato/testing';
import { archived } from '../backtest/runs';

export function access(platform) {
  it("open all of it to auditors, and to moderators only a comment's timeline and the report", async () => {
    const [site, other] = await Promise.all([platform.createSite(), platform.createSite()]);
    const [auditor, moderator] = await Promise.all([
      site.staff('auditor'),
      site.staff('moderator', { name: 'Moderator' }),
    ]);
    const { id } = (await site.submit()).body;
    await moderator.patch(`admin/comments/${id}/status`, { status: 'hidden' });
    await archived(site, { human: 1 });
    const statusesOf = async (client) => {
      const answers = await Promise.all([
        client.get(`admin/comments/${id}/timeline`),
        client.get('admin/audit/transparency'),
        client.get('admin/audit/timeline'),
        client.post('admin/audit/backtests', {}),
        client.post('admin/audit/shadow-reports'),
      ]);
      return answers.map(({ status }) => status);
    };

    expect(await statusesOf(auditor)).toEqual([200, 200, 200, 202, 202]);
    expect(await statusesOf(moderator)).toEqual([200, 200, 403, 403, 403]);
    expect((await moderator.get('admin/audit/transparency?site=*')).body.sites).toEqual([site.slug]);
    expect((await auditor.get(`admin/audit/timeline?site=${other.slug}`)).status).toBeGreaterThanOrEqual(403);
    await eventually(async () => {
      const { items } = (await auditor.get(`admin/audit/timeline/staff/${moderator.id}`)).body;
      expect(items.map(({ summary }) => summary)).toEqual(
        expect.arrayContaining([
          'Moderator hid the comment, which was visible.',
          'Moderator joined as moderator.',
        ]),
      );
    });
  });
}
