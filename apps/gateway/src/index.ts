export { createGateway } from './gateway';
export { SERVICE_NAMES, type ServiceName } from './routing/routes';
export { localUpstreams } from './upstreams/local-upstream';
export { readRemoteUpstreams, upstreamSetting } from './upstreams/remote-upstream';
