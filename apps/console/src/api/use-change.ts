import { useMutation } from '@tanstack/react-query';
import { notifyDone } from '../ui/notify';

/**
 * For a row with several actions: `change(() => dataOf(…), 'Done.')`. A failure notifies, and `onSettled`
 * fetches anew what may have changed.
 */
export function useChange(onSettled: () => unknown) {
  const { mutate } = useMutation({
    async mutationFn([send, done]: [send: () => Promise<unknown>, done?: string]) {
      await send();
      if (done) notifyDone(done);
    },
    onSettled,
  });
  return (send: () => Promise<unknown>, done?: string) => mutate([send, done]);
}
