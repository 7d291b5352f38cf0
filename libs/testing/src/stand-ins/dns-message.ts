const HEADER_BYTES = 12;
const TYPE_AND_CLASS_BYTES = 4;
const RESPONSE_WITH_RECURSION = 0x8180;
/** A pointer to the question's name, type A, class IN. */
const RECORD_START = [0xc0, HEADER_BYTES, 0, 1, 0, 1];

export const RESPONSE_CODES = { found: 0, servfail: 2, nxdomain: 3, refused: 5 } as const;

/** The name that a query (RFC 1035) asks about, and where its question ends. */
export function questionIn(query: Buffer): { name: string; end: number } {
  const labels: string[] = [];
  let at = HEADER_BYTES;
  for (let length = query[at]; length; length = query[at]) {
    labels.push(query.toString('ascii', at + 1, at + 1 + length));
    at += 1 + length;
  }
  return { name: labels.join('.').toLowerCase(), end: at + 1 + TYPE_AND_CLASS_BYTES };
}

export function responseTo(query: Buffer, code: number, addresses: string[] = [], ttlSeconds = 0): Buffer {
  const header = Buffer.alloc(HEADER_BYTES);
  query.copy(header, 0, 0, 2);
  header.writeUInt16BE(RESPONSE_WITH_RECURSION | code, 2);
  header.writeUInt16BE(1, 4);
  header.writeUInt16BE(addresses.length, 6);
  const records = addresses.map((address) => {
    const record = Buffer.from([...RECORD_START, 0, 0, 0, 0, 0, 4, ...address.split('.').map(Number)]);
    record.writeUInt32BE(ttlSeconds, RECORD_START.length);
    return record;
  });
  return Buffer.concat([header, query.subarray(HEADER_BYTES, questionIn(query).end), ...records]);
}
