export type Data = Record<string, unknown>;

/** A scoring event's data, whose `personal` is null once it is erased. */
export interface Scoring {
  data: Data;
  lostAddresses: boolean;
}

/** Values by their names. Each that is derived must equal the one that was recorded. */
export interface Comparison {
  recorded: Data;
  derived: Data;
}

export interface Derivation {
  verdict: Comparison;
  /** `undefined` without the scoring event. */
  facts?: Comparison & { skipsRules: boolean };
}

/** One version of the engine, given a policy. It throws a `ZodError` for what it cannot read. */
export type Engine = (policy: unknown) => Derive;
export type Derive = (decision: Data, scoring: Scoring | undefined) => Derivation;
