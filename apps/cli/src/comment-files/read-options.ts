export interface ColumnChoice {
  textColumn?: string;
  authorColumn?: string;
}

export interface ReadOptions extends ColumnChoice {
  encoding?: string;
  /** One character, or `tab`. */
  delimiter?: string;
  /** Told what the reader assumed or skipped. Each message is one line, safe for a terminal. */
  onNotice: (message: string) => void;
  signal?: AbortSignal;
}
