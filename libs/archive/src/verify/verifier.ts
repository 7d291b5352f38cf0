import { emptyHead } from '../chain/entry';
import { Findings, NOWHERE, placeOf } from '../export/findings';
import { closingSchema, ExportDigest } from '../export/format';
import type { BodyLine, Closing, EntryLine, Header } from '../export/format';
import type { Examiner } from '../export/read-export';
import { checkpointSchema, type Checkpoint } from '../signing/checkpoint';
import { Checkpoints } from './checkpoints';
import { faultOf } from './entry-faults';
import { Erasures } from './erasures';
import { Links } from './links';
import { Trust } from './trust';
import type { Find, VerifyFinding, VerifyReport } from './verify-report';

export interface VerifyOptions {
  /** This chain's checkpoints that the auditor has kept, with their signatures already checked. */
  kept?: Checkpoint[];
  /** The public keys to trust, in place of those that the export itself names. */
  keys?: string[];
}

export class Verifier implements Examiner<VerifyReport> {
  private readonly findings = new Findings<VerifyFinding>();
  private readonly find: Find = (kind, place, detail) => this.findings.add({ kind, ...place, detail });
  private readonly digest: ExportDigest;
  private readonly trust: Trust;
  private readonly links: Links;
  private readonly erasures: Erasures;
  private readonly checkpoints: Checkpoints;
  private events = 0;

  constructor(
    private readonly header: Header,
    { kept = [], keys = header.keys }: VerifyOptions = {},
  ) {
    const { archive, chain, first } = header;
    const start = first === 1 ? { ...header, previous: emptyHead(archive, chain).hash } : header;
    this.digest = new ExportDigest(header);
    this.trust = new Trust(keys, this.find);
    this.links = new Links(start, this.find);
    this.erasures = new Erasures(header, this.trust, this.find);
    this.checkpoints = new Checkpoints(start, this.find);
    for (const checkpoint of kept) this.checkpoints.expect(checkpoint, 'kept');
  }

  take(line: BodyLine): void {
    this.digest.add(line);
    if (line.kind === 'checkpoint') {
      const checkpoint = this.trust.vouchedFor(checkpointSchema, line, { ...NOWHERE, line: line.line });
      if (checkpoint) this.checkpoints.expect(checkpoint, 'stored');
    } else if (line.kind === 'stray') {
      this.find('inserted', placeOf(line), 'It lies beyond the ends of the chain.');
    } else this.takeEntry(line);
  }

  finish(closing: Closing): VerifyReport {
    this.links.finish();
    this.checkpoints.finish();
    this.trust.vouchedFor(closingSchema, closing, NOWHERE);
    if (closing.digest !== this.digest.finish()) {
      this.find('signature', NOWHERE, 'The lines of the export are not those that its closing line signed.');
    }
    const { archive, chain, first, last } = this.header;
    return {
      ...{ archive, chain, first, last, events: this.events, key: closing.key },
      ...{ erased: this.erasures.counts, checkpoints: this.checkpoints.counts },
      ...this.findings.summary(),
    };
  }

  private takeEntry(entry: EntryLine): void {
    const fault = faultOf(entry, this.header.chain);
    if (fault) this.find(fault.kind, placeOf(entry), fault.detail);
    if (entry.kind === 'context') {
      this.erasures.learn(entry);
      return;
    }
    this.events++;
    this.links.follow(entry, fault?.kind === 'changed');
    if (fault?.kind !== 'changed') this.erasures.check(entry);
    this.checkpoints.pass(entry.number, entry.hash);
  }
}
