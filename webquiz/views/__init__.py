"""A blueprint for each area. A view reads the request, calls a service, and renders a page."""
