export interface ColumnChoice {
  textColumn?: string;
  authorColumn?: string;
  /** Whether a row whose text is empty is a comment, as a deleted one is, and not a bad row. */
  allowsEmptyText?: boolean;
}

export interface ReadOptions extends ColumnChoice {
  encoding?: string;
  /** One character, or `tab`. */
  delimiter?: string;
  /** Told what the reader assumed or skipped. Each message is one line, safe for a terminal. */
  onNotice: (message: string) => void;
  signal?: AbortSignal;
}
