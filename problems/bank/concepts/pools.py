"""The concept pools, named here so that the registry finds them."""

from problems.bank.concepts.loader import pool_template

mechanics = pool_template("mechanics")
force_systems = pool_template("force-systems")
supports = pool_template("supports")
materials = pool_template("materials")
friction = pool_template("friction")
sections = pool_template("sections")
beams = pool_template("beams")
structures = pool_template("structures")
civil_engineering = pool_template("civil-engineering")
bridges_and_dams = pool_template("bridges-and-dams")
