export { Answers, Refuses, SHARED_SCHEMAS, Summary, Takes } from './documenting';
export { ChoiceField, IntegerField, ObjectField, Rule, TextField, TextListField } from './input/fields';
export { BooleanField, TextMapField } from './input/fields';
export { IdParam } from './input/id-param';
export { InputPipe } from './input/input.pipe';
export { offsetOf, pageOf, PageQuery, pageSchema, type Page } from './paging';
export { invalid, notFound, Problem, tooLarge, unavailable, writeProblem } from './problems/problem';
export { ProblemFilter } from './problems/problem.filter';
export { rateLimited } from './problems/rate-limited';
export { sendError } from './problems/send-error';
export {
  AKISMET_LIMIT_BYTES,
  BODY_LIMIT_BYTES,
  decodeUtf8,
  discardBody,
  refuseUnstorable,
} from './server/body';
export { createHttpServer, listen, SERVER_TIMEOUTS, urlOf, type Address } from './server/http-server';
export { PolicyBodies } from './server/policy-bodies';
export { networkOf } from './server/network';
export { addProbes } from './server/probes';
export { addTracing, traceOf } from './server/tracing';
export { normalizeAddress, TrustedProxies } from './server/trusted-proxies';
export { IntegerOrText } from './input/integer-or-text';
export { FormPosts, TakesForm } from './pages/form-posts';
export { markup, type Markup } from './pages/markup';
export { AnswersPage, sendPage, type HtmlPage } from './pages/send-page';
