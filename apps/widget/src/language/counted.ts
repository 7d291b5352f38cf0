type Forms = Partial<Record<Intl.LDMLPluralRule, string>> & { other: string };

/** For a language, a way to write a phrase whose `#` is a number. */
export function countedIn(locale: string): (forms: Forms) => (count: number) => string {
  const rules = new Intl.PluralRules(locale);
  return (forms) => (count) =>
    (forms[rules.select(count)] ?? forms.other).replace('#', count.toLocaleString(locale));
}
