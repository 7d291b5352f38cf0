import { getMetadataStorage, ValidationTypes, type MetadataStorage } from 'class-validator';

type Metadata = ReturnType<MetadataStorage['getTargetValidationMetadatas']>[number];
type Fields = Record<string, unknown>;
type Check = (value: unknown, owner: Fields, passesOverUnknown: boolean) => boolean;

const checksByClass = new Map<unknown, Map<string, Check>>();

/**
 * Whether class-validator would find no fault. It gathers a class's rules anew for each object, at ten times the
 * cost of applying them, so it is asked only to word the faults. Unknown fields that may be passed over are deleted.
 */
export function isFaultless(input: object, passesOverUnknown: boolean): boolean {
  const fields = input as Fields;
  const checks = checksByClass.get(input.constructor) ?? gather(input.constructor);
  if (checks.size === 0) return false;
  for (const name of Object.keys(fields)) {
    if (!checks.has(name) && !(passesOverUnknown && Reflect.deleteProperty(fields, name))) return false;
  }
  for (const [name, check] of checks) if (!check(fields[name], fields, passesOverUnknown)) return false;
  return true;
}

function gather(shape: object['constructor']): Map<string, Check> {
  const storage = getMetadataStorage();
  const byField = storage.groupByPropertyName(storage.getTargetValidationMetadatas(shape, '', false, false));
  const checks = new Map(Object.entries(byField).map(([name, rules]) => [name, fieldCheck(rules)]));
  checksByClass.set(shape, checks);
  return checks;
}

function fieldCheck(rules: Metadata[]): Check {
  const ofType = (type: string) => rules.filter((rule) => rule.type === type);
  const conditions = ofType(ValidationTypes.CONDITIONAL_VALIDATION).map(
    ({ constraints }) => constraints[0] as (owner: Fields, value: unknown) => boolean,
  );
  const checks = [
    ...[...ofType(ValidationTypes.IS_DEFINED), ...ofType(ValidationTypes.CUSTOM_VALIDATION)].flatMap(
      ruleChecks,
    ),
    ...ofType(ValidationTypes.NESTED_VALIDATION).map(() => nestedCheck),
  ];
  return (value, owner, passesOverUnknown) =>
    !conditions.every((applies) => applies(owner, value)) ||
    checks.every((check) => check(value, owner, passesOverUnknown));
}

function ruleChecks({ constraintCls, constraints, propertyName: property, each }: Metadata): Check[] {
  return getMetadataStorage()
    .getTargetValidatorConstraints(constraintCls)
    .map(
      ({ instance }) =>
        (value, object) =>
          !each &&
          instance.validate(value, { value, object, property, constraints, targetName: '' }) === true,
    );
}

const nestedCheck: Check = (value, owner, passesOverUnknown) =>
  Array.isArray(value)
    ? value.every((item) => nestedCheck(item, owner, passesOverUnknown))
    : typeof value === 'object' && value !== null && isFaultless(value, passesOverUnknown);
