declare module 'smtp-server' {
  import type { EventEmitter } from 'node:events';
  import type { Server } from 'node:net';
  import type { Readable } from 'node:stream';

  interface Options {
    disabledCommands: string[];
    disableReverseLookup: boolean;
    closeTimeout: number;
    onData(
      stream: Readable,
      session: { envelope: { rcptTo: { address: string }[] } },
      done: (error?: unknown) => void,
    ): void;
  }

  export class SMTPServer extends EventEmitter {
    readonly server: Server;
    constructor(options: Options);
    close(): void;
  }
}
