import { Drawer, Stack, ThemeIcon, UnstyledButton } from '@mantine/core';
import { useDisclosure } from '@mantine/hooks';
import { useQuery } from '@tanstack/react-query';
import { KINDS, type Subject } from '../bans/subject';
import { useSession } from '../session/session';
import { useSiteScope } from '../session/site-scope';
import { useHasBeenNear } from '../ui/use-has-been-near';
import { PastAppeals } from './past-appeals';
import classes from './person-button.module.css';
import { PersonHistory } from './person-history';
import { commentsQuery } from './queries';

/** Someone who is banned or appeals, by the name on their latest comment. It opens their history. */
export function PersonButton({ site, subject }: { site: string; subject: Subject }) {
  const [isOpen, { open, close }] = useDisclosure();
  const [isNear, observe] = useHasBeenNear();
  const isUser = subject.kind === 'user_id';
  const name = useQuery({ ...commentsQuery(site, subject), enabled: isNear && isUser }).data?.[0]?.user.name;
  const { sites } = useSession();
  const siteName = useSiteScope().site ? undefined : sites.find(({ slug }) => slug === site)?.name;
  const { label, icon: Icon } = KINDS[subject.kind];
  const title = (isUser && name) || subject.value;
  return (
    <>
      <UnstyledButton
        ref={observe}
        className={classes.person}
        title="Show their history"
        aria-haspopup="dialog"
        onClick={open}
      >
        <ThemeIcon size={34} radius="xl" variant="light" color="gray">
          <Icon size={17} aria-hidden />
        </ThemeIcon>
        <span>
          <bdi>{title}</bdi>
          <small>
            {[title === subject.value ? label : subject.value, siteName].filter(Boolean).join(' · ')}
          </small>
        </span>
      </UnstyledButton>
      <Drawer title={title} opened={isOpen} onClose={close}>
        <Stack gap="lg" fz={13}>
          <PersonHistory site={site} subject={subject} />
          {isUser && <PastAppeals site={site} userId={subject.value} />}
        </Stack>
      </Drawer>
    </>
  );
}
