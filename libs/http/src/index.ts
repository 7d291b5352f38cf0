export { Answers, Refuses, Summary, Takes } from './documenting';
export { ChoiceField, IntegerField, ObjectField, Rule, TextField, TextListField } from './input/fields';
export { BooleanField, TextMapField } from './input/fields';
export { IdParam } from './input/id-param';
export { InputPipe } from './input/input.pipe';
export { offsetOf, pageOf, PageQuery, pageSchema, type Page } from './paging';
export { invalid, notFound, Problem, tooLarge, unavailable, writeProblem } from './problems/problem';
export { ProblemFilter } from './problems/problem.filter';
export { sendError } from './problems/send-error';
export {
  BODY_LIMIT_BYTES,
  decodeUtf8,
  discardBody,
  POLICY_LIMIT_BYTES,
  refuseUnstorable,
} from './server/body';
export { createHttpServer, listen, SERVER_TIMEOUTS, urlOf, type Address } from './server/http-server';
export { addProbes } from './server/probes';
export { normalizeAddress, TrustedProxies } from './server/trusted-proxies';
