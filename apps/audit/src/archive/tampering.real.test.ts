import { Environment } from '@moderato/settings';
import { AuditKeys } from '../checkpoints/audit-keys';
import { Eraser } from './eraser';
import {
  database,
  chains,
  archiver,
  checkpoints,
  site,
  verify,
  found,
  submissions,
  run,
  everything,
} from './archive.test-rig';

describe('someone who can write to the database', () => {
  const set = (change, number = 4) => `UPDATE events SET ${change} WHERE site = $1 AND number = ${number}`;
  const copy = (number) =>
    `INSERT INTO events (id, type, site, subject, time, event, personal, number, personal_salt, personal_hash, previous, hash)
     SELECT gen_random_uuid(), type, site, subject, time, event, personal, ${number}, personal_salt, personal_hash, previous, hash
     FROM events WHERE site = $1 AND number = 4`;
  const remove = (condition) => `DELETE FROM events WHERE site = $1 AND number ${condition}`;

  it.each([
    ['changes an event', set(`event = jsonb_set(event::jsonb, '{data,target_id}', '"2"')`), ['changed 4']],
    [
      'changes the text',
      set(`personal = jsonb_set(personal::jsonb, '{content}', '"Other."')`),
      ['changed 4'],
    ],
    [
      'adds an address',
      set(`personal = jsonb_set(personal::jsonb, '{author,ip}', '"192.0.2.1"')`),
      ['changed 4'],
    ],
    ['changes a hash', set(`hash = sha256('')`), ['changed 4']],
    ['leaves no event', set(`event = E'[\\n1]'`), ['changed 4']],
    ['blanks the personal part', set('personal = NULL, personal_salt = NULL'), ['erased 4']],
    ['blanks its hash too', set('personal = NULL, personal_hash = NULL'), ['changed 4']],
    ['swaps the subject', set(`subject = 'another'`), ['misfiled 4']],
    ['swaps the type', set(`type = 'ban.changed'`), ['misfiled 4']],
    ['swaps the time', set(`time = 'infinity'`), ['misfiled 4']],
    ['swaps the site', set(`site = 'moved-' || site`), ['removed 4']],
    ['removes the first', remove('= 1'), ['removed 1']],
    [
      'removes two, and changes one',
      `${remove('IN (2, 3)')}; ${set(`event = '{}'`, 7)}`,
      ['removed 2', 'changed 7'],
    ],
    ['removes the last', remove('> 6'), ['truncated 7']],
    ['inserts a copy', copy(4), ['misfiled 4', 'inserted 4']],
    ['inserts before the start', copy(-1), ['inserted -1']],
    ['inserts far beyond the end', copy('9223372036854775807'), [`inserted ${2 ** 63}`]],
    [
      'swaps two',
      'UPDATE events SET number = 9 - number WHERE site = $1 AND number IN (4, 5)',
      ['reordered 4', 'reordered 5', 'reordered 6'],
    ],
    ['moves one to the latest position', set('position = DEFAULT'), ['reordered 5']],
    [
      'only lays the JSON out anew',
      set(`event = replace(event::text, ',"', ',\n "')::json, personal = personal::jsonb`),
      [],
    ],
  ])('%s', async (_, statements, expected) => {
    await archiver.add(submissions(8));
    await run(statements);
    expect(found(await verify())).toEqual(expected);
  });

  it.each([
    ['cuts the tail off', 5, 5, 'truncated 6'],
    ['rewrites the chain', 5, 8, 'rewritten 8'],
  ])('%s, and only a checkpoint shows it', async (_, keep, length, expected) => {
    await archiver.add(submissions(8));
    const kept = [await checkpoints.make(site)];
    await run(`${remove(`> ${keep}`)};
      UPDATE chains SET (length, hash) = (SELECT number, encode(hash, 'hex') FROM events WHERE site = $1 AND number = ${keep})
      WHERE chain = $1`);
    await archiver.add(submissions(length - keep));
    expect(found(await verify())).toEqual([expected]);

    await run('DELETE FROM checkpoints WHERE chain = $1');
    expect([found(await verify()), found(await verify({ kept }))]).toEqual([[], [expected]]);
  });

  it('cannot account for a blanked part with an erasure of their own', async () => {
    await archiver.add(submissions(1));
    const stranger = new AuditKeys(new Environment({ MODERATO_SECRET_KEY: 'a-guess-at-the-secret-key' }));
    await new Eraser(database, chains, stranger).erase('personal', 'comment.purged', everything());
    expect(found(await verify())).toEqual(['erased 1', 'signature 2']);
  });

  it('gets every change counted, and a bounded list', async () => {
    await archiver.add(submissions(150));
    await run(
      `UPDATE events SET personal = NULL WHERE site = $1 AND number < 150; ${set(`event = '1'`, 150)}`,
    );
    const report = await verify();
    expect([report.finding_counts, report.findings.length]).toEqual([{ erased: 149, changed: 1 }, 101]);
  });
});
