import { STAFF_ROLES } from '@moderato/events';
import { Command, Option } from 'commander';
import { AdminClient } from '../admin/admin-client';
import { urlOption } from '../options';

interface Options {
  url: string;
  site: string;
  role: string;
  json?: boolean;
}

export function staffCommand(): Command {
  const invitation = new Command('invite')
    .description("mail someone a link to join a site's staff, and print it")
    .argument('<email>')
    .requiredOption('--site <slug>', 'the site')
    .addOption(new Option('--role <role>', 'their role on it').choices(STAFF_ROLES).default('moderator'))
    .addOption(urlOption())
    .option('--json', 'print JSON')
    .action(invite);
  return new Command('staff')
    .description("a site's staff; needs MODERATO_ADMIN_TOKEN")
    .addCommand(invitation);
}

async function invite(email: string, { url, site, role, json }: Options): Promise<void> {
  const path = `staff/invitations?site=${encodeURIComponent(site)}`;
  const sent = await new AdminClient(url).call<{ email: string; link: string; expires_at: string }>(
    'POST',
    path,
    { email, role },
  );
  const text = `Invited ${sent.email} to ${site} as ${role}. The link works once, until ${sent.expires_at}:\n\n  ${sent.link}`;
  console.log(json ? JSON.stringify(sent) : text);
}
