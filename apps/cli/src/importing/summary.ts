import type { ImportOutcome } from '@moderato/events';
import { oneLine, plural } from '@moderato/text';
import type { Format, Skipped } from './reading/entry';
import type { Staged } from './staging/staging';

const SHOWN = { perReason: 10, targets: 3 };

const REFUSALS = {
  removed: 'it was purged or erased on this site',
  id_taken: 'an earlier import had another comment under its id; name this system with --source',
  target_type_not_allowed: "the site's policy does not list its target type; see --target-type",
};

/** The counts of a run. Each comment of the file is imported, already present or skipped. */
export class Summary {
  skipped = 0;
  private imported = 0;
  private present = 0;
  private withoutParent = 0;
  private readonly statuses: Record<string, number> = {};
  private readonly reasons: Record<string, number> = {};
  private readonly examples: Omit<Skipped, 'kind'>[] = [];
  private readonly targets = new Map<string, { target_type: string; target_id: string }>();

  constructor(
    private readonly isDryRun: boolean,
    private readonly say: (message: string) => void,
  ) {}

  skip({ line, reason, detail }: Omit<Skipped, 'kind'>): void {
    this.skipped++;
    if (tally(this.reasons, reason) > SHOWN.perReason) return;
    this.examples.push({ line, reason, detail });
    this.say(`line ${line}: skipped: ${detail} [${reason}]`);
  }

  count({ line, comment, lacksParent }: Staged, outcome: ImportOutcome): void {
    const { target_type, target_id, status } = comment;
    if (this.targets.size < SHOWN.targets)
      this.targets.set(`${target_type} ${target_id}`, { target_type, target_id });
    if (outcome === 'already_present') this.present++;
    else if (outcome !== 'imported') this.skip({ line, reason: outcome, detail: REFUSALS[outcome] });
    else {
      this.imported++;
      this.withoutParent += Number(lacksParent);
      tally(this.statuses, status === 'pending' ? 'held' : status);
    }
  }

  asJson(format: Format): string {
    return JSON.stringify({
      format,
      dry_run: this.isDryRun,
      first_targets: [...this.targets.values()],
      statuses: this.statuses,
      missing_parents: this.withoutParent,
      imported: this.imported,
      already_present: this.present,
      skipped: this.skipped,
      skipped_reasons: this.reasons,
      skipped_examples: this.examples,
    });
  }

  asText(format: Format): string {
    const total = plural(this.imported + this.present + this.skipped, 'comment');
    return [
      `${total} from ${format}${this.isDryRun ? ' (a dry run: nothing was stored)' : ''}`,
      row('imported', this.imported, this.statuses),
      row('already present', this.present),
      row('skipped', this.skipped, this.reasons),
      this.withoutParent > 0 && `The file has no parent for ${plural(this.withoutParent, 'comment')}.`,
      this.targets.size > 0 && oneLine(`The first targets: ${[...this.targets.keys()].join(', ')}`),
    ]
      .filter(Boolean)
      .join('\n');
  }
}

function tally(counts: Record<string, number>, key: string): number {
  return (counts[key] = (counts[key] ?? 0) + 1);
}

function row(name: string, count: number, parts: Record<string, number> = {}): string {
  const detail = Object.entries(parts).map(([part, share]) => `${part} ${share.toLocaleString('en')}`);
  return `  ${name.padEnd(15)} ${count.toLocaleString('en').padStart(9)}  ${detail.join(', ')}`.trimEnd();
}
