import { api, dataOf, type Answer, type Body } from '../../api/api';
import type { Case } from '../../comments/case';
import { notifyFailure } from '../../ui/notify';
import { chunksOf, fetchAgain, patiently } from '../list/fetching';
import type { Outcome } from '../list/row';
import type { Worklist } from '../list/worklist';
import type { Step } from './history';
import type { Outbox } from './outbox';
import { describeAll, outcomeOf, summaryOf, type Action } from './outcomes';
import { explain, type Refusal } from './refusals';

type Request = Body<'moderateInBulk'>;
type Result = Answer<'moderateInBulk'>;
export type Terms = Pick<Request, 'reason' | 'force'>;

interface Hope {
  id: string;
  comment: Case;
  expected: Outcome;
}

const MAX_ITEMS = 500;

/** Shows a ruling at once, sends it, and takes it back if it is refused. */
export class Rulings {
  constructor(
    private readonly site: string,
    private readonly list: Worklist,
    private readonly outbox: Outbox,
  ) {}

  rule(comments: Case[], action: Action, terms: Terms = {}): Step {
    const hopes = hopesFor(comments, (comment) => outcomeOf(comment, action));
    // The sequence is taken late: an earlier ruling of ours may still raise it.
    const items = () =>
      comments.map(({ id, revision, sequence }) => ({
        id,
        revision,
        sequence: this.list.find(id)?.read.sequence ?? sequence,
      }));
    const undoable = this.carryOut(hopes, 'Not changed', () => ({ action, items: items(), ...terms }));
    this.list.movePast(comments.map(({ id }) => id));

    let ruled = comments;
    const settled = undoable.then((undo) => {
      ruled = comments.filter(({ id }) => undo.some((item) => item.id === id));
      return ruled.length > 0 ? summaryOf(action, ruled) : undefined;
    });
    const undo = () => {
      const back = hopesFor(ruled, ({ status, reports }) => ({ status, reports }));
      void this.carryOut(back, 'Not undone', async () => ({ action: 'undo', items: await undoable }));
      if (ruled[0]) this.list.moveTo(ruled[0].id);
    };
    return { summary: summaryOf(action, comments), settled, undo };
  }

  /** Resolves with what can be undone. */
  private async carryOut(hopes: Hope[], failure: string, request: () => Request | Promise<Request>) {
    this.list.change(hopes, (row, { expected }) => ({ ...row, expected }));
    const undoable: Result['undo'] = [];
    const send = async () => {
      const refusals: Refusal[] = [];
      try {
        const { items, ...terms } = await request();
        for (const chunk of chunksOf(items, MAX_ITEMS)) {
          const body = { ...terms, items: chunk };
          const params = { query: { site: this.site } };
          const result = await dataOf(
            api.POST('/api/v1/admin/comments/bulk', { params, body, ...patiently() }),
          );
          this.record(result, hopes);
          undoable.push(...result.undo);
          refusals.push(...result.items.filter((item) => item.outcome === 'failed'));
        }
      } finally {
        this.list.change(hopes, (row, { expected }) =>
          row.expected === expected ? { ...row, expected: undefined } : row,
        );
      }
      await this.reread(hopes, refusals, failure);
    };
    await this.outbox.send(send, `${failure}: ${describeAll(hopes.map(({ comment }) => comment))}`);
    return undoable;
  }

  private record({ items }: Result, hopes: Hope[]): void {
    const done = items.filter((item) => item.outcome !== 'failed');
    this.list.change(done, (row, { id, status, sequence }) => {
      const read = {
        ...row.read,
        ...hopes.find((hope) => hope.id === id)?.expected,
        status,
        sequence,
        claim: null,
      };
      return { ...row, read, now: read };
    });
  }

  /** Fetches the cards that stay on the screen, for their new reasons, and says why any were refused. */
  private async reread(hopes: Hope[], refusals: Refusal[], failure: string): Promise<void> {
    const comments = hopes.map(({ comment }) => comment);
    const refused = comments.filter(({ id }) => refusals.some((refusal) => refusal.id === id));
    const listed = new Set(this.list.state.listed.map(({ read }) => read.id));
    const wanted = comments.filter((comment) => listed.has(comment.id) || refused.includes(comment));
    const current = await fetchAgain(this.site, wanted).catch(() => []);
    this.list.change(current, (row, now) => ({ ...row, read: now, now }));

    const causes = refusals.map((refusal) => {
      const [read, now] = [comments, current].map((all) => all.find(({ id }) => id === refusal.id));
      return explain(refusal, read, now);
    });
    if (causes.length > 0)
      notifyFailure([...new Set(causes)].slice(0, 3).join(' '), `${failure}: ${describeAll(refused)}`);
  }
}

function hopesFor(comments: Case[], expect: (comment: Case) => Outcome): Hope[] {
  return comments.map((comment) => ({ id: comment.id, comment, expected: expect(comment) }));
}
