FROM docker.io/library/node:24-slim

COPY src /opt/pinion

# npm writes in the home folder, and only /tmp is writable.
ENV HOME=/tmp

USER 1000:1000

ENTRYPOINT ["node", "/opt/pinion/main.js"]
