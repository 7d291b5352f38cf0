/** These bound the reader's memory whatever the file holds. */
export const MAX_ROW_SIZE = 1024 * 1024;
export const MAX_ROW_LINES = 10_000;

/** How many filled lines at the top are searched for the format and the header. */
export const OPENING_LINES = 50;
