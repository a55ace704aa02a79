FROM docker.io/library/python:3.13-slim
COPY pinion_runtime/*.py /opt/pinion_runtime/
# Only /tmp can be written to. PYTHONPYCACHEPREFIX is not pointed there: it is empty at each start, and Python would
# then ignore the bytecode that comes with PINION_DEPENDENCIES.
ENV HOME=/tmp TMPDIR=/tmp
USER 1000:1000
ENTRYPOINT ["python3", "/opt/pinion_runtime"]
