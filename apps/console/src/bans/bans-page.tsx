import { Button, Group, NativeSelect, Paper } from '@mantine/core';
import { IconBan, IconPlus, IconSearch } from '@tabler/icons-react';
import { keepPreviousData, useQuery } from '@tanstack/react-query';
import { api, dataOf } from '../api/api';
import { MODERATORS } from '../session/roles';
import { useSiteScope } from '../session/site-scope';
import { Page } from '../ui/page';
import { Pager } from '../ui/pager';
import { SearchBox } from '../ui/search-box';
import { EmptyState, Loaded } from '../ui/states';
import { TabLinks } from '../ui/tab-links';
import { useUrlParameters } from '../ui/use-url-parameters';
import { BanRow } from './ban-row';
import classes from './bans.module.css';
import { askForNewBan } from './new-ban';
import { guessKind, KIND_NAMES, KINDS } from './subject';

const STATES = [
  { name: 'active', label: 'In force', empty: 'Nobody is banned' },
  { name: 'ended', label: 'Ended', empty: 'No ban has ended' },
  { name: 'all', label: 'All', empty: 'Nobody has been banned' },
] as const;

export function BansPage() {
  const { slug: site, may, linkTo } = useSiteScope();
  const { parameters, change, page, setPage, oneOf } = useUrlParameters();
  const state = STATES.find(({ name }) => name === parameters.get('state')) ?? STATES[0];
  const kind = oneOf('kind', KIND_NAMES);
  const q = parameters.get('q') ?? '';
  const query = { site, page, state: state.name, kind, ...(q && { [kind ?? guessKind(q)]: q }) };
  const bans = useQuery({
    queryKey: ['bans', 'list', query],
    queryFn: () => dataOf(api.GET('/api/v1/admin/comments/bans', { params: { query } })),
    placeholderData: keepPreviousData,
  });

  const tabs = STATES.map(({ name, label }) => ({
    label,
    to: linkTo('/bans', { state: name, ...(q && { q }), ...(kind && { kind }) }),
    isCurrent: name === state.name,
  }));
  const actions = may(MODERATORS) && (
    <Button leftSection={<IconPlus size={16} />} onClick={askForNewBan}>
      New ban
    </Button>
  );
  return (
    <Page title="Bans" actions={actions}>
      <TabLinks label="Bans" tabs={tabs} />
      <Group gap="xs">
        <SearchBox
          flex={1}
          aria-label="Search"
          placeholder="A whole user id, e-mail or IP address"
          maxLength={320}
          value={q}
          onSearch={(q) => change({ q }, { replace: true })}
        />
        <NativeSelect
          aria-label="Kind"
          data={[
            { value: '', label: 'Any kind' },
            ...KIND_NAMES.map((value) => ({ value, label: KINDS[value].label })),
          ]}
          value={kind ?? ''}
          onChange={({ currentTarget }) => change({ kind: currentTarget.value })}
        />
      </Group>
      <Paper withBorder>
        <Loaded query={bans}>
          {({ items }) =>
            items.length > 0 ? (
              <ul className={classes.bans}>
                {items.map((ban) => (
                  <BanRow key={ban.id} ban={ban} />
                ))}
              </ul>
            ) : q || kind || page > 1 ? (
              <EmptyState icon={IconSearch} title="No ban matches" />
            ) : (
              <EmptyState icon={IconBan} title={state.empty}>
                Bans come from moderators, and from the policy after too many strikes.
              </EmptyState>
            )
          }
        </Loaded>
      </Paper>
      {bans.data && <Pager list={bans.data} onChange={setPage} />}
    </Page>
  );
}
