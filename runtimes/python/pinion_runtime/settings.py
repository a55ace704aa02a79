"""The variables that the runtime is started with."""

import os
from dataclasses import dataclass

MIB = 1 << 20


@dataclass(frozen=True)
class Settings:
    address: str
    port: int
    admin_port: int
    source: str
    dependencies: str
    token_sha256: str
    memory_limit: int
    termination_log: str
    body_limit: int

    @staticmethod
    def from_environment() -> "Settings":
        def get(name: str, default: str = "") -> str:
            return os.environ.get(name) or default

        dependencies = get("PINION_DEPENDENCIES")
        return Settings(
            address=get("PINION_ADDRESS"),
            port=int(get("PORT", "8080")),
            admin_port=int(get("PINION_ADMIN_PORT", "9090")),
            source=get("PINION_SOURCE"),
            dependencies=dependencies and os.path.abspath(dependencies),
            token_sha256=get("PINION_TOKEN_SHA256").lower(),
            memory_limit=int(get("PINION_MEMORY_LIMIT", "0")),
            termination_log=get("PINION_TERMINATION_LOG", "/dev/termination-log"),
            body_limit=int(float(get("REQ_MB_LIMIT", "16")) * MIB),
        )
