"""The formats of learning systems. docs/lms-exports.md says what each keeps and loses."""
