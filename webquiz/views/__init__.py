"""A view reads the request, calls a service, and renders a page. The app registers each module's `blueprint`."""
