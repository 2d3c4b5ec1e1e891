# From the repository's root: docker build -f deploy/Dockerfile -t trfkit .
FROM node:20-slim AS build
WORKDIR /src
COPY . .
RUN npm pack

FROM node:20-slim
WORKDIR /tmp
COPY --from=build /src/trfkit-*.tgz ./
RUN npm install --global --no-audit --no-fund ./trfkit-*.tgz
USER node
# A container's loopback cannot be reached from outside it. `docker run -p` decides who can connect.
ENV TRFKIT_HOST=0.0.0.0 TRFKIT_PORT=2296
EXPOSE 2296
HEALTHCHECK CMD ["node", "-e", "fetch(`http://127.0.0.1:${process.env.TRFKIT_PORT}/healthz`).then(({ ok }) => process.exit(ok ? 0 : 1))"]
# Without a shell in between, so that SIGTERM reaches the server.
ENTRYPOINT ["trfkit"]
CMD ["serve"]
