import { eventually } from '@moderato/testing';
import { HELD_TEXT, problem } from '../support/api';
import { community, statusesOf, times } from './community';

const NEVER_HELD = { reports: { hold_after: null } };

export function reports(platform) {
  it('files one for each person', async () => {
    const site = await community(platform, NEVER_HELD);
    const id = await site.byKey('u1').write();
    const answers = await times(4, () => site.member('u2').report(id, 'Rude'));
    expect(statusesOf(answers)).toEqual([201, 409, 409, 409]);
    expect(await site.byKey('u2').report(id)).toMatchObject(problem(409, 'already_reported'));
    const report_id = answers.find(({ status }) => status === 201).body.id;
    await eventually(async () =>
      expect(await site.eventsOf(id, 'comment.reported')).toEqual([
        {
          comment_id: id,
          revision: 1,
          report_id,
          reporter_id: 'u2',
          is_trusted: true,
          personal: { reason: 'Rude' },
        },
      ]),
    );
  });

  it('trusts members, and anonymous authors with a visible comment once for each network', async () => {
    const site = await community(platform, NEVER_HELD);
    const id = await site.byKey('u1').write();
    const reporters = {
      'the author': [site.member('u1'), false],
      'a member': [site.member('u2', {}, '198.51.100.1'), true],
      'a member beside them': [site.member('u3', {}, '198.51.100.1'), true],
      'a newcomer': [site.guest({ ip: '2001:db8::9' }), false],
      'a held author': [await site.regular({ text: HELD_TEXT }), false],
      'a regular': [await site.regular({ ip: '2001:db8::1' }), true],
      'a regular beside them': [await site.regular({ ip: '2001:db8::2' }), false],
      'a regular beside a member': [await site.regular({ ip: '198.51.100.1' }), false],
    };
    for (const [reason, [reporter]] of Object.entries(reporters)) await reporter.report(id, reason);
    const expected = Object.entries(reporters).map(([reason, [, isTrusted]]) => [reason, isTrusted]);
    await eventually(async () => {
      const filed = await site.eventsOf(id, 'comment.reported');
      expect(filed.map(({ personal, is_trusted }) => [personal.reason, is_trusted]).sort()).toEqual(
        expected.sort(),
      );
    });
  });

  it('takes 10 an hour, on visible comments, with a reason of up to 255 characters', async () => {
    const site = await community(platform, NEVER_HELD);
    const ids = await times(11, () => site.byKey('u1').write());
    const { commenter_token: token } = (await site.guest().report(ids[0])).body;
    const guest = site.guest({ token });
    expect((await guest.report(ids[0])).status).toBe(409);
    expect((await guest.report(ids[1], 'a'.repeat(256))).status).toBe(422);
    expect((await guest.report(await site.byKey('u1').write(HELD_TEXT))).status).toBe(404);
    const answers = await Promise.all(ids.slice(1).map((id) => guest.report(id)));
    expect(statusesOf(answers)).toEqual([...Array(9).fill(201), 429]);
    expect(Number(answers.find(({ status }) => status === 429).headers['retry-after'])).toBeGreaterThan(60);
  });
}
