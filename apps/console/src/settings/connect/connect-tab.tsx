import { Anchor } from '@mantine/core';
import { Link } from 'react-router';
import { useSiteScope } from '../../session/site-scope';
import { CodeBlock } from '../../ui/code-block';
import { Section } from '../../ui/page';
import { snippetsFor } from './snippets';

export function ConnectTab() {
  const { slug, linkTo } = useSiteScope();
  return snippetsFor(location.origin, slug).map(({ code, needs, ...heading }) => (
    <Section
      key={heading.title}
      {...heading}
      actions={
        <Anchor component={Link} to={linkTo(needs.path)} size="sm">
          {needs.label}
        </Anchor>
      }
    >
      <CodeBlock label={heading.title}>{code}</CodeBlock>
    </Section>
  ));
}
