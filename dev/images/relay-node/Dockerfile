FROM scratch
COPY root /
USER 65532:65532
EXPOSE 8080
ENTRYPOINT ["/bin/node", "/app/relay.js"]
