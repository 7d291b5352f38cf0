import { encodeVarints, toSigned, toUnsigned, VarintReader } from '../encoding/varints';
import { Precedents } from './precedents';
import { WeightTable } from './weight-table';

/** How a site's labels correct the base model that they were learned on. */
export interface SiteModel {
  /** The factor for the base model's log-odds, at most 1. */
  readonly trust: number;
  readonly bias: number;
  readonly weights: WeightTable;
  readonly precedents: Precedents;
  /** Its size in memory: under 200 kB. */
  readonly byteLength: number;
}

const VERSION = 1;
const STEPS = 1024;
const stepsFor = (value: number): number => Math.round(value * STEPS) | 0;

/** Rounds as the encoding does, so that a model scores the same before and after it was stored. */
export function siteModelOf({ trust, bias, weights, precedents }: Omit<SiteModel, 'byteLength'>): SiteModel {
  const byteLength = weights.byteLength + precedents.byteLength;
  return { trust: stepsFor(trust) / STEPS, bias: stepsFor(bias) / STEPS, weights, precedents, byteLength };
}

export function encodeSiteModel({ trust, bias, weights, precedents }: SiteModel): Uint8Array {
  const head = [VERSION, stepsFor(trust), toUnsigned(stepsFor(bias))];
  return encodeVarints(head.concat(weights.toNumbers(), precedents.toNumbers()));
}

export function decodeSiteModel(bytes: Uint8Array): SiteModel {
  const reader = new VarintReader(bytes, 'site model');
  reader.expectVersion(VERSION);
  const model = siteModelOf({
    trust: reader.next(STEPS + 1) / STEPS,
    bias: toSigned(reader.next(1 << 28)) / STEPS,
    weights: WeightTable.read(reader),
    precedents: Precedents.read(reader),
  });
  reader.expectEnd();
  return model;
}
