import { encodeVarints, toSigned, toUnsigned, VarintReader } from '../encoding/varints';
import { Precedents } from './precedents';
import { WeightTable } from './weight-table';

/** What a site's labels add to the base model that they were learned on. */
export interface SiteModel {
  readonly bias: number;
  readonly weights: WeightTable;
  readonly precedents: Precedents;
  /** Its size in memory: under 200 kB. */
  readonly byteLength: number;
}

const VERSION = 1;
const BIAS_STEP = 1 / 1024;

export function siteModelOf(bias: number, weights: WeightTable, precedents: Precedents): SiteModel {
  const rounded = (Math.round(bias / BIAS_STEP) | 0) * BIAS_STEP;
  return { bias: rounded, weights, precedents, byteLength: weights.byteLength + precedents.byteLength };
}

export function encodeSiteModel({ bias, weights, precedents }: SiteModel): Uint8Array {
  return encodeVarints(
    [VERSION, toUnsigned(bias / BIAS_STEP)].concat(weights.toNumbers(), precedents.toNumbers()),
  );
}

export function decodeSiteModel(bytes: Uint8Array): SiteModel {
  const reader = new VarintReader(bytes, 'site model');
  reader.expectVersion(VERSION);
  const bias = toSigned(reader.next(1 << 28)) * BIAS_STEP;
  const model = siteModelOf(bias, WeightTable.read(reader), Precedents.read(reader));
  reader.expectEnd();
  return model;
}
