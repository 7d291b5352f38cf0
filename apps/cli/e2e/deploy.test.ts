import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { deploymentFiles } from './deploy/files';
import { lifeOfAnInstance } from './deploy/life';
import { stopAllCommands } from './support/command';

const scratch = {};
beforeAll(async () => {
  scratch.folder = await mkdtemp(join(tmpdir(), 'moderato-deploy-'));
});
afterAll(async () => {
  await stopAllCommands();
  await rm(scratch.folder, { recursive: true, force: true });
});

describe('the deployment files', () => deploymentFiles(scratch));
describe('an instance', () => lifeOfAnInstance(scratch));
