"""Alembic's entry point. It runs on the connection that `webquiz.storage.database` hands it."""

from alembic import context

from webquiz.storage.schema import metadata

context.configure(connection=context.config.attributes["connection"], target_metadata=metadata, render_as_batch=True)
with context.begin_transaction():
    context.run_migrations()
