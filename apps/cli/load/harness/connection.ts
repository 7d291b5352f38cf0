import { connect, type Socket } from 'node:net';

export interface Call {
  path: string;
  token?: string;
  prefer?: string;
  /** Makes it a POST. */
  body?: unknown;
}

export interface Reply {
  /** 0 if the connection broke. */
  status: number;
  body: Buffer;
}

const NOTHING = Buffer.alloc(0);
const LAST_CHUNK = '0\r\n\r\n';

/**
 * One HTTP/1.1 connection, with one request at a time. The client shares the cores with what it measures, and a
 * general one costs about as much as the floor's handler, which would flatter every ratio.
 */
export class Connection {
  private socket: Socket | undefined;
  private received: Buffer = NOTHING;
  private answer: ((reply: Reply) => void) | undefined;

  constructor(private readonly url: URL) {}

  send({ path, token, prefer, body }: Call): Promise<Reply> {
    const json = body === undefined ? '' : JSON.stringify(body);
    const head =
      `${json ? 'POST' : 'GET'} ${path} HTTP/1.1\r\nhost: ${this.url.host}\r\n` +
      (token ? `authorization: Bearer ${token}\r\n` : '') +
      (prefer ? `prefer: ${prefer}\r\n` : '') +
      (json ? `content-type: application/json\r\ncontent-length: ${Buffer.byteLength(json)}\r\n` : '');
    return new Promise((resolve) => {
      this.answer = resolve;
      (this.socket ??= this.open()).write(`${head}\r\n${json}`);
    });
  }

  close(): void {
    this.socket?.destroy();
    this.socket = undefined;
  }

  private open(): Socket {
    const socket = connect({ host: this.url.hostname, port: Number(this.url.port), noDelay: true });
    const onClose = () => {
      if (this.socket !== socket) return;
      this.socket = undefined;
      this.finish({ status: 0, body: NOTHING });
    };
    return socket
      .on('data', (chunk) => this.read(chunk))
      .on('error', onClose)
      .on('close', onClose);
  }

  private read(chunk: Buffer): void {
    this.received = this.received.length === 0 ? chunk : Buffer.concat([this.received, chunk]);
    const headEnd = this.received.indexOf('\r\n\r\n');
    if (headEnd < 0) return;
    const head = this.received.toString('latin1', 0, headEnd);
    const body = this.received.subarray(headEnd + 4);
    const length = /^content-length: *(\d+)/im.exec(head)?.[1];
    const isWhole = length
      ? body.length >= Number(length)
      : body.subarray(-LAST_CHUNK.length).toString() === LAST_CHUNK;
    if (!isWhole) return;
    if (/^connection: *close/im.test(head)) this.close();
    this.finish({ status: Number(head.slice(9, 12)), body });
  }

  private finish(reply: Reply): void {
    const { answer } = this;
    this.received = NOTHING;
    this.answer = undefined;
    answer?.(reply);
  }
}
