/** Whole numbers below 2^28, seven bits to a byte. */
export function encodeVarints(numbers: readonly number[]): Uint8Array {
  const bytes: number[] = [];
  for (let number of numbers) {
    for (; number > 127; number >>>= 7) bytes.push((number & 127) | 128);
    bytes.push(number);
  }
  return Uint8Array.from(bytes);
}

export class VarintReader {
  private at = 0;

  constructor(
    private readonly bytes: Uint8Array,
    private readonly subject: string,
  ) {}

  /** The next number, which must be below `limit`. */
  next(limit: number): number {
    for (let number = 0, shift = 0; shift < 28; shift += 7) {
      const byte = this.bytes[this.at++];
      if (byte === undefined) break;
      number |= (byte & 127) << shift;
      if (number >= limit) break;
      if (byte < 128) return number;
    }
    throw this.unreadable();
  }

  expectVersion(version: number): void {
    if (this.next(128) !== version) throw this.unreadable();
  }

  expectEnd(): void {
    if (this.at !== this.bytes.length) throw this.unreadable();
  }

  private unreadable(): Error {
    return new Error(`The ${this.subject} is damaged, or was written by a later release`);
  }
}

export const toUnsigned = (signed: number): number => (signed << 1) ^ (signed >> 31);
export const toSigned = (unsigned: number): number => (unsigned >>> 1) ^ -(unsigned & 1);
