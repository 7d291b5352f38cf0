import RequestQueue from 'kafkajs/src/network/requestQueue/index.js';

const schedule = RequestQueue.prototype.scheduleCheckPendingRequests;

/**
 * kafkajs 2.2.4 re-arms a timer with a negative delay when it has nothing to send, so each idle connection
 * wakes 900 times a second. This reaches into its internals, which is why its version is pinned.
 */
export function stopIdleTimerSpin(): void {
  RequestQueue.prototype.scheduleCheckPendingRequests = function () {
    if (this.pending.length > 0 || this.throttledUntil > Date.now()) schedule.call(this);
  };
}
