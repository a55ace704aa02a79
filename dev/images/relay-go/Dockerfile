# The program is dev/programs/relay.
FROM scratch
COPY --chmod=0755 relay /relay
USER 65532:65532
EXPOSE 8080
ENTRYPOINT ["/relay"]
