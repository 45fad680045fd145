"""Every table, from whichever module of this package declares it."""

from importlib import import_module
from pkgutil import iter_modules

from webquiz import storage
from webquiz.storage.base import Base

for _module in iter_modules(storage.__path__, "webquiz.storage."):
    import_module(_module.name)

metadata = Base.metadata
