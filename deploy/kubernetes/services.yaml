# Point your Ingress at moderato-gateway, and at no other.
apiVersion: v1
kind: List
items:
  - apiVersion: v1
    kind: Service
    metadata: { name: moderato-gateway }
    spec:
      {
        selector: { moderato/service: gateway },
        ports: &ports [{ name: http, port: 8080, targetPort: http }],
      }
  - apiVersion: v1
    kind: Service
    metadata: { name: moderato-sites }
    spec: { selector: { moderato/service: sites }, ports: *ports }
  - apiVersion: v1
    kind: Service
    metadata: { name: moderato-audit }
    spec: { selector: { moderato/service: audit }, ports: *ports }
  - apiVersion: v1
    kind: Service
    metadata: { name: moderato-notification }
    spec: { selector: { moderato/service: notification }, ports: *ports }
  - apiVersion: v1
    kind: Service
    metadata: { name: moderato-ban }
    spec: { selector: { moderato/service: ban }, ports: *ports }
  - apiVersion: v1
    kind: Service
    metadata: { name: moderato-decision }
    spec: { selector: { moderato/service: decision }, ports: *ports }
  - apiVersion: v1
    kind: Service
    metadata: { name: moderato-scoring }
    spec: { selector: { moderato/service: scoring }, ports: *ports }
  - apiVersion: v1
    kind: Service
    metadata: { name: moderato-intake }
    spec: { selector: { moderato/service: intake }, ports: *ports }
