import { HELD_TEXT, problem } from '../support/api';
import { openDesk } from './desk';

const as = (name) => ({ 'moderato-actor': name });

export function claims(platform) {
  let desk, id, path;
  beforeAll(async () => (desk = await openDesk(platform)));
  beforeEach(async () => {
    id = await desk.write(HELD_TEXT);
    path = `admin/comments/${id}/claim`;
  });

  it('go to one of those who ask at once, and stop the others unless they force', async () => {
    const names = ['m1', 'm2', 'm3', 'm4'];
    const answers = await Promise.all(names.map((name) => desk.admin.put(path, {}, as(name))));
    expect(answers.map(({ status }) => status).sort()).toEqual([200, 409, 409, 409]);
    const { claim } = answers.find(({ status }) => status === 200).body;

    expect(await desk.rule(id, { status: 'spam' })).toMatchObject(problem(409, 'claimed', { claim }));
    expect((await desk.bulk('spam', [{ id }])).items).toMatchObject([{ code: 'claimed' }]);
    expect((await desk.admin.delete(path)).body.claim).toEqual(claim);
    expect((await desk.rule(id, { status: 'spam', force: true })).body).toMatchObject({
      status: 'spam',
      claim: null,
    });
  });

  it('are renewed, released and taken over', async () => {
    const first = (await desk.admin.put(path, { seconds: 60 })).body;
    const renewed = (await desk.admin.put(path)).body;
    expect(Date.parse(renewed.claim.expires_at) - Date.parse(first.claim.expires_at)).toBeGreaterThanOrEqual(
      60_000,
    );
    expect(renewed).toMatchObject({ sequence: first.sequence, updated_at: first.updated_at });
    expect((await desk.admin.put(path, { force: true }, as('m1'))).body.claim.by.name).toBe('m1');
    expect((await desk.admin.delete(path, undefined, as('m1'))).body.claim).toBeNull();
  });

  it('end by themselves', async () => {
    await desk.admin.put(path, { seconds: 1 }, as('m1'));
    await desk.becomes(id, { claim: null });
    expect((await desk.rule(id, { status: 'visible' })).status).toBe(200);
  });
}
