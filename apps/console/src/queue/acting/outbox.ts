import { noteEndedSession, queryClient } from '../../api/query-client';
import { notifyFailure } from '../../ui/notify';

const askToStay = (event: Event) => event.preventDefault();

/** Sends changes one after another, so that an undo never overtakes its ruling. Nobody waits for it. */
export class Outbox {
  private waiting = 0;
  sent: Promise<unknown> = Promise.resolve();

  /** Resolves with undefined after a failure, which it shows under the title given. */
  send<Result>(change: () => Promise<Result>, failure?: string): Promise<Result | undefined> {
    this.waiting++;
    addEventListener('beforeunload', askToStay);
    const result = this.sent
      .then(change)
      .catch((error: unknown) => {
        if (failure) notifyFailure(error, failure);
        noteEndedSession(error);
        return undefined;
      })
      .finally(() => {
        if (--this.waiting > 0) return;
        removeEventListener('beforeunload', askToStay);
        void queryClient.invalidateQueries({ queryKey: ['cases'] });
      });
    this.sent = result;
    return result;
  }
}
