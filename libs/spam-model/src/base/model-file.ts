import { encodeVarints, toSigned, toUnsigned, VarintReader } from '../encoding/varints';
import { BUCKETS } from '../features/space';
import { MAX_COMMONNESS, type BaseModel } from './base-model';

export interface ModelFile {
  version: string;
  bias: number;
  /** In base64: a count, then for each bucket in use its gap and commonness, and its weight. */
  buckets: string;
}

const LEVELS = MAX_COMMONNESS + 1;

export function toModelFile({ version, bias, weights, commonness }: BaseModel): ModelFile {
  const numbers: number[] = [];
  let previous = 0;
  weights.forEach((weight, bucket) => {
    const level = commonness[bucket] ?? 0;
    if (weight === 0 && level === 0) return;
    numbers.push((bucket - previous) * LEVELS + level, toUnsigned(weight));
    previous = bucket;
  });
  return {
    version,
    bias,
    buckets: Buffer.from(encodeVarints([numbers.length / 2, ...numbers])).toString('base64'),
  };
}

export function fromModelFile({ version, bias, buckets }: ModelFile): BaseModel {
  const reader = new VarintReader(Buffer.from(buckets, 'base64'), 'model file');
  const weights = new Int16Array(BUCKETS);
  const commonness = new Uint8Array(BUCKETS);
  for (let left = reader.next(BUCKETS + 1), bucket = 0; left > 0; left--) {
    const head = reader.next((BUCKETS - bucket) * LEVELS);
    bucket += Math.floor(head / LEVELS);
    commonness[bucket] = head % LEVELS;
    weights[bucket] = toSigned(reader.next(1 << 16));
  }
  reader.expectEnd();
  return { version, bias, weights, commonness };
}
