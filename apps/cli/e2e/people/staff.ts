import { createEvent } from '@moderato/events';
import { eventually } from '@moderato/testing';
import { randomUUID } from 'node:crypto';
import { problem } from '../support/api';
import { becomes } from './doors';

export function staffCases(platform) {
  let site, other, admin;
  beforeAll(async () => {
    [site, other] = await Promise.all([platform.createSite(), platform.createSite()]);
    admin = await site.staff('admin', { name: 'Night\nshift' });
  });

  it('changes and takes a role on one site, and leaves the rest of the account', async () => {
    const member = await site.staff('moderator');
    await other.staff('auditor', { email: member.email });
    const keys = () => member.get(`admin/sites/${site.slug}/keys`);
    const slugs = async () => (await member.get('admin/sites')).body.items.map(({ slug }) => slug);
    await eventually(async () => expect(await slugs()).toEqual([site.slug, other.slug].sort()));
    expect((await keys()).status).toBe(403);
    expect(JSON.stringify((await admin.get('admin/staff')).body)).not.toContain(other.slug);

    expect((await admin.patch(`admin/staff/${member.id}`, { role: 'admin' })).body.role).toBe('admin');
    await becomes(200, keys);
    await admin.delete(`admin/staff/${member.id}`);
    await becomes(403, () => member.get('admin/filters/statistics'));
    await eventually(async () => expect(await slugs()).toEqual([other.slug]));
    expect((await admin.patch(`admin/staff/${member.id}`, { role: 'admin' })).status).toBe(404);
  });

  it("keeps a site's last admin, unless the operator removes them", async () => {
    const only = await other.staff('admin');
    const path = `admin/staff/${only.id}`;
    expect(await only.patch(path, { role: 'auditor' })).toMatchObject(problem(409, 'last_admin'));
    expect(await only.delete(path)).toMatchObject(problem(409, 'last_admin'));
    expect((await admin.delete(path)).status).toBe(404);
    expect((await other.admin.delete(path)).status).toBe(200);
  });

  it('records staff under their own name, whatever name they send', async () => {
    const policy = `admin/sites/${site.slug}/policy`;
    await admin.put(policy, {}, { 'moderato-actor': 'someone else' });
    const [{ author }] = (await admin.get(`${policy}/versions`)).body.items;
    expect(author).toEqual({ kind: 'staff', id: admin.id, name: 'Night shift' });
  });

  it("lets an admin change the site's name and URL", async () => {
    const change = (fields) => admin.patch(`admin/sites/${site.slug}`, fields);
    await change({ url: 'https://blog.example' });
    expect((await change({ name: 'Renamed' })).body).toMatchObject({
      name: 'Renamed',
      url: 'https://blog.example',
    });
    expect((await change({ url: null })).body).toMatchObject({ name: 'Renamed', url: null });
    for (const fields of [{ slug: 'other' }, { url: 'javascript:1' }, { name: ' ' }])
      expect((await change(fields)).status).toBe(422);
    await platform.spread(site.slug);
    const copy = await platform.sql('SELECT name FROM intake.known_sites WHERE slug = $1', [site.slug]);
    expect(copy).toEqual([{ name: 'Renamed' }]);
  });

  it('passes over an account that arrives late', async () => {
    const configured = (staff_id, sequence, roles) =>
      createEvent('test', 'staff.configured', {
        subject: staff_id,
        data: {
          staff_id,
          sequence,
          roles,
          change: 'removed',
          changed_site: null,
          by: { kind: 'operator', name: 'operator' },
          is_operator: false,
          mail: 'none',
          sessions: [],
          personal: { name: 'Late', email: null },
        },
      });
    const [id, marker] = [randomUUID(), randomUUID()];
    const roles = [{ site: site.slug, role: 'admin' }];
    await platform.publish(configured(id, 2, []), configured(id, 1, roles), configured(marker, 1, roles));
    const copies = () =>
      platform.sql('SELECT roles FROM scoring.known_staff WHERE id = ANY($1) ORDER BY sequence', [
        [id, marker],
      ]);
    await eventually(async () => expect(await copies()).toEqual([{ roles }, { roles: [] }]));
  });
}
