"""Where the server keeps its data. Each setting comes from the variable `FREEBODY_<NAME>`."""

import secrets
import tempfile
from pathlib import Path
from typing import Self

from pydantic import Field, SecretStr, ValidationError
from pydantic_settings import BaseSettings, SettingsConfigDict

MIN_KEY_LENGTH = 32


class SetupError(Exception):
    """The server cannot start. The message tells whoever runs it what to change."""


class Settings(BaseSettings):
    model_config = SettingsConfigDict(env_prefix="FREEBODY_", env_ignore_empty=True, frozen=True)

    data_dir: Path = Path("freebody-data")
    database_url: SecretStr | None = None
    secret_key: SecretStr | None = Field(default=None, min_length=MIN_KEY_LENGTH)
    secure_cookies: bool = False
    proxies: int = Field(default=0, ge=0, le=5)  # how many stand before the server, and are believed
    lock_timeout: float = Field(default=10, ge=0, le=600)  # seconds to wait for a lock in the database

    @classmethod
    def from_environment(cls) -> Self:
        try:
            return cls()
        except ValidationError as error:
            faults = (f"FREEBODY_{str(fault['loc'][0]).upper()}: {fault['msg']}." for fault in error.errors())
            raise SetupError("\n".join(faults)) from None

    def folder(self) -> Path:
        """The data folder, created if need be and known to be writable."""
        folder = self.data_dir.expanduser().absolute()
        try:
            folder.mkdir(mode=0o700, parents=True, exist_ok=True)
            probe = folder / f"probe-{secrets.token_hex(4)}"
            probe.touch()
            probe.unlink()
        except OSError as error:
            reason = "a file has that name" if isinstance(error, FileExistsError) else error.strerror
            raise SetupError(f"cannot write to the data folder {folder}: {reason}.") from error
        return folder

    def signing_key(self) -> str:
        """The key that signs cookies: the setting, or else one generated once and kept in the data folder."""
        if self.secret_key:
            return self.secret_key.get_secret_value()
        path = self.folder() / "secret-key"
        try:
            if not path.exists():
                # Written aside, readable by its owner alone, so that a crash cannot leave half a key.
                with tempfile.NamedTemporaryFile(dir=path.parent, delete=False) as fresh:
                    fresh.write(secrets.token_hex(32).encode())
                Path(fresh.name).replace(path)
            key = path.read_text(encoding="ascii", errors="replace").strip()
        except OSError as error:
            raise SetupError(f"cannot use the secret key in {path}: {error.strerror}.") from error
        if len(key) < MIN_KEY_LENGTH:
            raise SetupError(f"the secret key in {path} is too short. Delete the file to get a new key.")
        return key
