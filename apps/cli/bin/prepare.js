import { relative } from 'node:path';
import { prepareCheckout, root } from './checkout.js';

// Of all scripts, npm runs only `prepare` both to pack and to install from git. It also runs it after installing a
// checkout's own dependencies, and there the build can wait for the first command that needs it.
const { npm_command: command, npm_config_local_prefix: project = '' } = process.env;
const isOwnInstall = command !== 'pack' && command !== 'publish' && relative(project, root) === '';
if (!isOwnInstall) prepareCheckout();
