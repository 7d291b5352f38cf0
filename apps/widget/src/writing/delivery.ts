import { Failure, problemOf } from '../api/failure';
import type { CommentOrStatus, Submission } from '../api/types';
import type { Puzzles } from '../challenge/puzzles';
import type { Context } from '../discussion/context';
import type { Form } from '../forms/form';
import type { Attempt } from '../storage/store';
import { pause } from '../time/waiting';
import type { TextBox } from './text-box';

const TICK_MS = 200;
/** After these steps the nonce is spent. */
const NEED_NEW_FORM = ['nonce', 'proof_of_work', 'question', 'field'];

/** Takes one form's comment through the site's steps to the server, so that it arrives once at most. */
export class Delivery {
  constructor(
    private readonly context: Context,
    private readonly form: Form,
    private readonly text: TextBox,
    private readonly puzzles: Puzzles,
  ) {}

  /** `undefined` if the reader went back to writing while it waited. */
  async send(comment: Submission, mayRetry = true): Promise<CommentOrStatus | undefined> {
    const { puzzles, text, context } = this;
    const earlier = text.draft.value.attempt;
    const attempt = earlier && isSame(earlier.comment, comment) ? earlier : await this.newAttempt(comment);
    if (!attempt) return undefined;
    text.draft.change({ attempt });
    try {
      return await text.whileLocked(() => context.api.submit(attempt.comment, attempt.key));
    } catch (error) {
      const { code, step = '', comment_id, wait_seconds } = problemOf(error);
      if (!(error instanceof Failure) || error.isUncertain || code === 'token_expired') throw error;
      text.draft.change({ attempt: undefined });
      const wasTrapped = puzzles.isTrapped;
      if (wait_seconds) puzzles.readyAt = Date.now() + wait_seconds * 1000;
      if (comment_id ?? NEED_NEW_FORM.includes(step)) await puzzles.renew().catch(() => undefined);
      else if (step === 'email' || step === 'preview') await context.standing.loadRules();
      // A form that was only too old or too young is no concern of the reader's, unless they must act on the new one.
      const needsReader =
        wasTrapped || puzzles.firstInput !== undefined || context.standing.rules.forced_preview;
      if (mayRetry && (step === 'min_time' || (step === 'nonce' && !needsReader)))
        return this.send(comment, false);
      throw error;
    }
  }

  private async newAttempt(comment: Submission): Promise<Attempt | undefined> {
    const { puzzles, form, text } = this;
    const { t, times, signal } = this.context;
    await puzzles.prepare();
    puzzles.check();
    const isStillMeant = () =>
      text.input.value === comment.content && form.element.isConnected && !signal.aborted;
    if (puzzles.readyAt > Date.now())
      form.say('waiting', t.postingIn(times.in((puzzles.readyAt - Date.now()) / 1000)));
    while (puzzles.readyAt > Date.now() && isStillMeant()) await pause(TICK_MS);
    const isSlow = await Promise.race([puzzles.proof, pause(TICK_MS).then(() => 'slow')]);
    if (isSlow === 'slow') form.say('waiting', t.checking);
    const answers = await puzzles.answers();
    form.clear();
    // `randomUUID` is missing on pages without HTTPS.
    const key = crypto.getRandomValues(new Uint32Array(4)).join('-');
    return isStillMeant() ? { key, comment: { ...comment, form: answers } } : undefined;
  }
}

function isSame(one: Submission, other: Submission): boolean {
  return one.content === other.content && one.author?.name === other.author?.name;
}
