import { Command } from 'commander';
import { AdminClient } from '../admin/admin-client';
import { urlOption } from '../options';

interface Issued {
  link: string;
  expires_at: string;
  account: { name: string; email: string | null };
}

export function signInLinkCommand(): Command {
  return new Command('sign-in-link')
    .description('print a link that signs an account in once; needs MODERATO_ADMIN_TOKEN')
    .argument('[email]', "whose account (default: the operator's)")
    .addOption(urlOption())
    .option('--json', 'print JSON')
    .action(printLink);
}

async function printLink(
  email: string | undefined,
  { url, json }: { url: string; json?: boolean },
): Promise<void> {
  const issued = await new AdminClient(url).call<Issued>('POST', 'staff/sign-in-links', { email });
  const { account, expires_at, link } = issued;
  const text = `This link signs in ${account.email ?? account.name} once, until ${expires_at}:\n\n  ${link}`;
  console.log(json ? JSON.stringify(issued) : text);
}
