/** What the instance made of a comment that it stored. The names are the API's. */
export interface Verdict {
  id: string;
  status: string;
  spam_score?: unknown;
  spam_rules?: unknown;
  /** Why it was rejected. */
  code?: string;
}

export interface RowError {
  code: string;
  detail: string;
}

export type Result = { kind: 'stored'; verdict: Verdict } | { kind: 'refused' | 'bad'; error: RowError };

export type Outcome = Result & { line: number };
