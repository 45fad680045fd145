"""The templates: a folder for each topic, a file for each template."""
