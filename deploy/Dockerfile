FROM node:22-bookworm-slim AS build
WORKDIR /app
COPY . .
RUN npm ci && npm run build && npm prune --omit=dev

FROM node:22-bookworm-slim
WORKDIR /app
COPY --from=build /app/package.json ./
COPY --from=build /app/node_modules node_modules
COPY --from=build /app/dist dist
COPY --from=build /app/deploy/plugins deploy/plugins
RUN install -d -o node /data
USER node
ENV MODERATO_HOST=0.0.0.0 MODERATO_DATA=/data
EXPOSE 8080
ENTRYPOINT ["node", "dist/main.js"]
CMD ["start"]
