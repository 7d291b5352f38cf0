import { parentPort } from 'node:worker_threads';
import type { Request } from './messages';
import { ReadingRoom } from './reading-room';

const room = new ReadingRoom();

// JSON is several times quicker than the structured clone.
parentPort?.on('message', (request: string) => {
  void room
    .answer(JSON.parse(request) as Request)
    .then((answer) => parentPort?.postMessage(JSON.stringify(answer)));
});
