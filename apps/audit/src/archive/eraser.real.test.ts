import { readExport, Verifier } from '@moderato/archive';
import { resolvePolicy } from '@moderato/policy';
import { aSubmittedEvent } from '@moderato/testing';
import { recordPurged } from '@moderato/tombstones';
import {
  database,
  archiver,
  eraser,
  site,
  exported,
  verify,
  replay,
  found,
  submissions,
  run,
  everything,
  configured,
  judged,
} from './archive.test-rig';

describe('erasing', () => {
  const policy = resolvePolicy({
    rules: [
      { name: 'by address', when: 'author.ip == "192.0.2.7"', action: 'hold' },
      { name: 'by text', when: 'comment.content.contains("Fair")', action: 'notify' },
    ],
  });
  const rows = () => database.query(`SELECT * FROM events WHERE site = $1 AND type LIKE 'comment.%'`, [site]);

  it('takes the addresses and later the rest, each with its salt, and all still verifies and replays', async () => {
    await archiver.add([configured(1, policy), ...judged(1, policy)]);
    expect(await eraser.erase('addresses', 'retention', everything())).toBe(2);
    expect((await rows())[0]).toMatchObject({
      personal: { content: 'Fair enough.', author: { ip: null } },
      address_salt: null,
    });
    expect(await verify()).toMatchObject({
      ok: true,
      erased: { addresses: 2, personal: 0, by_cause: { retention: 2 } },
    });
    expect(await replay()).toMatchObject({ ok: true, same: 1, rules_skipped: 1 });

    expect(await eraser.erase('personal', 'request', everything())).toBe(2);
    expect((await rows())[0]).toMatchObject({ personal: null, personal_salt: null });
    expect(await verify()).toMatchObject({
      ok: true,
      erased: { addresses: 0, personal: 2, by_cause: { request: 2 } },
    });
    expect(await replay()).toMatchObject({ ok: true, same: 1, rules_skipped: 1 });
  });

  it('does not excuse a blanked text by the removal of its addresses', async () => {
    await archiver.add(judged(1, policy).slice(0, 1));
    await eraser.erase('addresses', 'retention', everything());
    await run('UPDATE events SET personal = NULL WHERE site = $1');
    expect(found(await verify())).toEqual(['erased 1']);
  });

  it('gives the same text another hash each time', async () => {
    await archiver.add([aSubmittedEvent('Yes.', site), aSubmittedEvent('Yes.', site)]);
    const [one, other] = await rows();
    expect(one.personal_hash).not.toEqual(other.personal_hash);
  });

  it('keeps out the text of a late event', async () => {
    const [first, late] = submissions(2);
    await archiver.add([first]);
    await recordPurged(database, [late.subject]);
    await archiver.add([late]);
    expect((await rows()).find(({ id }) => id === late.id)).toMatchObject({
      personal: null,
      personal_hash: null,
    });
    expect(await verify()).toMatchObject({ ok: true, events: 2 });
  });

  it('is accounted for in a verification that is already under way', async () => {
    await archiver.add(submissions(500));
    async function* interrupted(batches) {
      for await (const lines of batches) {
        yield lines;
        if (lines.length > 1) await eraser.erase('personal', 'request', everything());
      }
    }
    const report = await readExport(interrupted(exported()), (header) => new Verifier(header));
    expect(report).toMatchObject({ ok: true, events: 500 });
    expect(report.erased.personal).toBeGreaterThanOrEqual(300);
  });
});
