# The program is dev/programs/echo.
FROM scratch
COPY --chmod=0755 echo /echo
USER 65532:65532
EXPOSE 8080
ENTRYPOINT ["/echo"]
