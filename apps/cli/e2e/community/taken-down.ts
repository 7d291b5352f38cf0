import { community, TARGET, textsOf } from './community';

export function takenDown(platform) {
  it("lists one's own hidden comments on one target, to nobody else, and none under a shadow ban", async () => {
    const site = await community(platform, { strikes: { ban_after: null } });
    const author = site.member('u1');
    const listOf = async (reader) => textsOf((await reader.read(`comments/taken-down?${TARGET}`)).items);
    await author.write('Visible.');
    await site.ruleAndSpread(await author.write('Spam.'), 'spam');
    await site.ruleAndSpread(await author.write('Hidden.'), 'hidden');
    await site.ruleAndSpread((await author.send('Elsewhere.', { target_id: '2' })).body.id, 'hidden');

    const readers = [
      author,
      site.byKey('u1'),
      site.member('u2'),
      site.guest(),
      (await community(platform)).member('u1'),
    ];
    expect(await Promise.all(readers.map(listOf))).toEqual([['Hidden.'], ['Hidden.'], [], [], []]);
    await site.ban({ user_id: 'u1', shadow: true });
    expect(await listOf(author)).toEqual([]);
  });
}
