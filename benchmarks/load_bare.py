"""load.py's yardstick: a Flask and SQLAlchemy route that makes one durable insert, on Freebody's own server."""

from flask import Flask, redirect, request
from sqlalchemy import JSON
from sqlalchemy.orm import DeclarativeBase, Mapped, Session, mapped_column

from webquiz import server
from webquiz.settings import Settings
from webquiz.storage.database import connect


class Base(DeclarativeBase):
    pass


class Row(Base):
    __tablename__ = "rows"

    id: Mapped[int] = mapped_column(primary_key=True)
    form: Mapped[dict] = mapped_column(JSON)


def make_app():
    app, engine = Flask("bare"), connect(Settings())
    Base.metadata.create_all(engine)

    @app.post("/<path:path>")
    def insert(path):
        with Session(engine) as db:
            db.add(Row(form=request.form.to_dict()))
            db.commit()
        return redirect("/", 303)

    return app


if __name__ == "__main__":
    app, listener = make_app(), server.listen("127.0.0.1", 0)
    print(server.address(listener), flush=True)
    server.add_workers(server.default_workers() - 1, make_app, listener)
    server.run(app, listener)
