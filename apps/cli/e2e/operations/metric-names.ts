import { parse } from 'yaml';
import { read } from './files';

const allOf = (text, pattern) => [...text.matchAll(pattern)].map(([, ...groups]) => groups);

/** Every query of the dashboard and the alerts, with the text that may show its labels. */
export function shippedQueries() {
  const { panels } = JSON.parse(read('deploy/monitoring/dashboard.json'));
  const rules = parse(read('deploy/monitoring/alerts.yaml')).groups.flatMap((group) => group.rules);
  return [
    ...panels.flatMap(({ targets }) => targets.map(({ expr, legendFormat }) => [expr, legendFormat])),
    ...rules.map(({ expr, annotations }) => [expr, annotations.summary]),
  ];
}

export function parseSeries(page) {
  return allOf(page, /^(\w+)\{(.*)\} (\S+)$/gm).map(([name, labels, value]) => ({
    name,
    labels: Object.fromEntries(allOf(labels, /(\w+)="(.*?)"/g)),
    value: Number(value),
  }));
}

/** What a query names, and these series lack: a metric, a label or a label's value. */
export function faultsIn([query, caption], series) {
  const grouped = allOf(query, /by \((.*?)\)/g).flatMap(([list]) => list.split(', '));
  const shown = allOf(caption, /\{\{ ?(?:\$labels\.)?(\w+) ?\}\}/g).flat();
  const selectors = allOf(query, /\b(moderato_\w+)(?:\{(.*?)\})?/g);
  return [
    ...(selectors.length === 0 ? [`${query} names no metric`] : []),
    ...shown.filter((label) => !grouped.includes(label)).map((label) => `${query} drops ${label}`),
    ...selectors.flatMap(([name, matchers = '']) => {
      const own = series.filter((one) => one.name === name).map(({ labels }) => labels);
      if (own.length === 0) return [`no ${name}`];
      const wanted = [...grouped.map((label) => [label, '.+']), ...allOf(matchers, /(\w+)[!=~]+"(.*?)"/g)];
      return wanted
        .filter(([label, value]) => !own.some((labels) => RegExp(`^${value}$`).test(labels[label] ?? '')))
        .map(([label, value]) => `no ${name} with ${label}=${value}`);
    }),
  ];
}
