# A service's own port trusts X-Forwarded-For, and shows its metrics without a token.
apiVersion: networking.k8s.io/v1
kind: NetworkPolicy
metadata: { name: moderato-services }
spec:
  podSelector:
    matchExpressions:
      - { key: moderato/service, operator: Exists }
      - { key: moderato/service, operator: NotIn, values: [gateway] }
  policyTypes: [Ingress]
  ingress:
    - ports: [{ port: 8080 }]
      from:
        - podSelector: { matchLabels: { moderato/service: gateway } }
        - namespaceSelector: { matchLabels: { kubernetes.io/metadata.name: monitoring } }
