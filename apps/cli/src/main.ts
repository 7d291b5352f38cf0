import { messageOf, UserError } from '@moderato/settings';
import { oneLine } from '@moderato/text';
import { Command } from 'commander';
import manifest from '../../../package.json' with { type: 'json' };
import { auditCommand } from './audit/audit.command';
import { backupCommand, moveEventsCommand, restoreCommand } from './backup/backup.commands';
import { deadLettersCommand } from './dead-letters/dead-letters.command';
import { exportCommand } from './exporting/export.command';
import { importCommand } from './importing/import.command';
import { purgeCommand } from './purge/purge.command';
import { scoreCommand } from './score/score.command';
import { clusterCommand, runCommand, startCommand } from './serving/serving.commands';
import { sitesCommand } from './sites/sites.command';
import { signInLinkCommand } from './staff/sign-in-link.command';
import { staffCommand } from './staff/staff.command';
import { submitCommand } from './submit/submit.command';
import { teachCommand } from './teach/teach.command';

const program = new Command('moderato').description(manifest.description).version(manifest.version);
for (const command of [
  startCommand,
  clusterCommand,
  runCommand,
  sitesCommand,
  submitCommand,
  scoreCommand,
  teachCommand,
  importCommand,
  exportCommand,
  purgeCommand,
  auditCommand,
  deadLettersCommand,
  backupCommand,
  restoreCommand,
  moveEventsCommand,
  staffCommand,
  signInLinkCommand,
]) {
  program.addCommand(command());
}

try {
  await program.parseAsync();
} catch (error) {
  console.error(error instanceof UserError ? `moderato: ${oneLine(messageOf(error))}` : error);
  process.exit(1);
}
