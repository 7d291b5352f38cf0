import { HELD_TEXT, SPAM_TEXT } from '../support/api';

const DAY_MS = 86_400_000;
const ACTION_OF = { visible: 'publish', held: 'hold', spam: 'spam' };
const PITCH = 'Our garden furniture keeps its colour through ten winters, and ships within a week';

const user = (id) => ({ author: { id } });
const guest = (name) => ({ author: { name } });
const old = { target_id: 'old', target: { published_at: new Date(Date.now() - 50 * DAY_MS).toISOString() } };

/** Comments, with what moderators and authors do in between. Much of it matters only for what comes after it. */
export const STORY = [
  { say: 'The second chart has its axes swapped.', name: 'first', ...user('u1') },
  { say: 'And the third one has no legend at all.', ...user('u1') },
  { rule: 'first', status: 'visible' },
  { say: 'Both are mended now, I see. Thank you.', ...user('u1') },
  { say: 'Does this hold for walnut as well as oak?', name: 'walnut', ...user('u1') },
  { say: HELD_TEXT, name: 'doubtful', ...user('u1') },
  { say: 'Ok!', name: 'short', ...user('u2') },
  { say: 'What exactly do you agree with, though?', parent: 'short', ...user('u1') },
  { say: 'With the part about seasoning the wood.', ...user('u2') },
  { rule: 'short', status: 'hidden' },
  { say: 'I have more to say about the glue, too.', ...user('u2') },
  { say: SPAM_TEXT, name: 'spam', ...user('u3') },
  { rule: 'spam', status: 'spam' },
  { say: 'A harmless remark on dovetail joints.', ...user('u3') },
  { say: 'See https://a.example/1 and https://b.example/2', name: 'links', ...guest('Reader') },
  { rule: 'links', status: 'hidden' },
  { say: 'Plans are at shop dot com for those who ask.', ...guest('Reader') },
  { say: `${PITCH}.`, target_type: 'video', ...guest('Seller 1') },
  ...[2, 3, 4, 5, 6].map((at) => ({ say: `${PITCH}${'!'.repeat(at)}`, ...guest(`Seller ${at}`) })),
  { say: 'I made the same bench last spring.', name: 'copied', ...user('u4') },
  { say: 'I made  the same bench last spring. ', name: 'copy', ...user('u4') },
  { remove: 'copied' },
  { remove: 'copy' },
  { say: 'I made the same bench last spring.', ...user('u4') },
  { say: 'Still the best guide after all this time.', ...old, ...guest('Reader') },
  { say: 'THE FINISH IS ALL WRONG', ...guest('akismet-guaranteed-spam') },
  { say: 'Buy now, click here: www.a.example', author: { id: 'm1', role: 'moderator' } },
  { rule: 'doubtful', status: 'visible' },
  { edit: 'walnut', say: 'Does this hold for teak? See https://c.example', ...user('u1') },
  { edit: 'first', say: 'Fine.', ...user('u1') },
  { say: 'One last thought on sanding between coats.', ...user('u1') },
];

/** Acts the story out, one step at a time. Returns each comment's and each edit's id and action. */
export async function tell(site, story = STORY) {
  const ids = {};
  const decisions = [];
  const idOf = (name) => ids[name] ?? '00000000-0000-7000-8000-000000000000';
  for (const { say, name, parent, rule, status, edit, remove, ...fields } of story) {
    if (rule) await site.rule(idOf(rule), { status });
    else if (remove) await site.admin.post('admin/comments/delete', { ids: [idOf(remove)] });
    else {
      const { status: code, body } = await (edit
        ? site.server.put(`comments/${idOf(edit)}`, { content: say, ...fields })
        : site.submit(say, { ...fields, ...(parent && { parent_id: idOf(parent) }) }));
      const id = body.id ?? body.comment_id;
      if (name) ids[name] = id;
      const action = code < 300 ? ACTION_OF[body.status] : body.code === 'retry' ? 'retry' : 'reject';
      decisions.push({ id, revision: edit ? 2 : 1, action });
    }
  }
  return { ids, decisions };
}
