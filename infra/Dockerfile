FROM node:22.23.4-bookworm-slim AS base

FROM base AS build
WORKDIR /source
COPY . .
# The image holds the same package that a user would install.
RUN npm pack --pack-destination /tmp \
  && npm install --prefix /opt/mailstead --no-audit --no-fund /tmp/mailstead-*.tgz

FROM base
COPY --from=build /opt/mailstead /opt/mailstead
RUN install -d -o node -g node /data
ENV PATH=/opt/mailstead/node_modules/.bin:$PATH \
  NODE_ENV=production \
  MAILSTEAD_HOST=0.0.0.0 \
  MAILSTEAD_DATA_DIR=/data
USER node
WORKDIR /data
EXPOSE 8025 2525
HEALTHCHECK --interval=10s --timeout=5s --start-period=60s \
  CMD ["node", "-e", "fetch(`http://127.0.0.1:${process.env.MAILSTEAD_HTTP_PORT || 8025}/readyz`).then(({ ok }) => process.exit(ok ? 0 : 1))"]
ENTRYPOINT ["mailstead"]
CMD ["start"]
