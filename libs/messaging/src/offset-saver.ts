import { Loop, pause } from '@moderato/concurrency';
import type { Logger } from '@moderato/observability';

const MIN_INTERVAL_MS = 500;

/**
 * Saves a consumer's progress at once after a quiet spell, and twice a second under load. Saving after
 * every batch would cost a third of the throughput; a crash only repeats the last half second.
 */
export class OffsetSaver {
  private unsaved = false;
  private readonly saving: Loop;

  constructor(
    private readonly save: () => Promise<unknown>,
    logger: Logger,
  ) {
    this.saving = new Loop({
      step: async (stopping) => {
        if (!(await this.flush())) return false;
        await pause(MIN_INTERVAL_MS, stopping);
        return true;
      },
      onError: (error) => logger.debug({ error }, 'Cannot save offsets; trying again'),
    });
    this.saving.start();
  }

  changed(): void {
    this.unsaved = true;
    this.saving.wake();
  }

  async stop(): Promise<void> {
    await this.saving.stop();
    await this.flush().catch(() => undefined);
  }

  private async flush(): Promise<boolean> {
    if (!this.unsaved) return false;
    this.unsaved = false;
    try {
      await this.save();
      return true;
    } catch (error) {
      this.unsaved = true;
      throw error;
    }
  }
}
